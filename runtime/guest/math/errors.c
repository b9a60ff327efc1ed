#include <errno.h>
#include <fenv.h>

#include "engine.h"

double __wasmcrt_math_error(const char *name, int rule, double first, double second, double result) {
  int type = isnan(result) ? _DOMAIN : result == 0 ? _UNDERFLOW : rule & POLE ? _SING : _OVERFLOW;
  /* The sign of a computed NaN depends on the processor. This is x86's, which prints as -nan or -nan(ind). */
  if (type == _DOMAIN) result = -__builtin_nan("");
#ifndef __WASMCRT_UCRT__
  if (type == _DOMAIN && rule & POSITIVE_NAN) result = __builtin_nan("");
#endif
  static const int flags[] = {
      [_DOMAIN] = FE_INVALID,
      [_SING] = FE_DIVBYZERO,
      [_OVERFLOW] = FE_OVERFLOW | FE_INEXACT,
      [_UNDERFLOW] = FE_UNDERFLOW | FE_INEXACT,
  };
  feraiseexcept(flags[type]);
  struct _exception error = {type, (char *)name, first, second, result};
  if (!_matherr(&error)) errno = type == _DOMAIN ? EDOM : ERANGE;
  return error.retval;
}
