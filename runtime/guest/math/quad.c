/* Powers and logarithms of a 128-bit long double, from exp2l, the one that libm computes in full. */
#include "engine.h"

#ifndef __WASMCRT_UCRT__
ENGINE(long double, exp2l, exp2l, (long double))
ENGINE(long double, frexpl, frexpl, (long double, int *))
ENGINE(long double, scalbnl, scalbnl, (long double, int))
ENGINE(long double, fmodl, fmodl, (long double, long double))
ENGINE(double, log2, log2, (double))
ENGINE(double, pow, pow, (double, double))

#define LOG2_E 1.442695040888963407359924681001892137L
#define LN_2 0.693147180559945309417232121458176568L
#define LOG10_2 0.301029995663981195213738894724493027L

/* Rounds off the last 24 bits, which hold the error, so that log10l(1000) is 3 and not a little less. */
static long double settled(long double x) {
  if (x == 0 || !isfinite(x)) return x;
  int exponent;
  long double fraction = engine_frexpl(x, &exponent);
  long double shift = fraction * (0x1p24L + 1);
  return engine_scalbnl(shift - (shift - fraction), exponent);
}

static long double binary_logarithm(long double x) {
  if (!(x > 0) || isinf(x)) return engine_log2(x < 0 ? -1 : x);
  /* Close to 1 the step below would lose the digits of a small result. */
  long double d = x - 1;
  if (__builtin_fabsl(d) < 0x1p-20L) return d * (1 - d * (0.5L - d * (1 / 3.0L - d * (0.25L - d / 5)))) * LOG2_E;
  int exponent;
  long double fraction = engine_frexpl(x, &exponent);
  /* One step of Newton's method doubles the digits of double's answer. */
  long double guess = engine_log2(fraction);
  return exponent + guess + (fraction * engine_exp2l(-guess) - 1) * LOG2_E;
}

static long double integer_power(long double x, unsigned n) {
  long double result = 1;
  for (; n > 1; n >>= 1, x *= x) {
    if (n & 1) result *= x;
  }
  return n ? result * x : result;
}

long double __libm_quad_exp(long double x) { return settled(engine_exp2l(x * LOG2_E)); }
long double __libm_quad_log2(long double x) { return settled(binary_logarithm(x)); }
long double __libm_quad_log(long double x) { return settled(binary_logarithm(x) * LN_2); }
long double __libm_quad_log10(long double x) { return settled(binary_logarithm(x) * LOG10_2); }

long double __libm_quad_pow(long double x, long double y) {
  long double size = __builtin_fabsl(x);
  /* 0 for an even exponent, 1 for an odd one, and else neither. */
  long double parity = __builtin_fabsl(engine_fmodl(y, 2));
  if (x == 0 || !isfinite(x) || !isfinite(y)) {
    /* Only the kinds of the arguments matter now, so doubles of the same kinds give the answer. */
    double base = x == 0 || size == 1 || !isfinite(x) ? x : size < 1 ? 0.5 : 2;
    return engine_pow(base, y == 0 || !isfinite(y) ? y : __builtin_copysign(parity == 1 ? 1 : 2, y < 0 ? -1 : 1));
  }
  int is_whole = parity == 0 || parity == 1;
  if (is_whole && __builtin_fabsl(y) <= 4096) {
    long double power = integer_power(x, __builtin_fabsl(y));
    if (y >= 0) return power;
    if (isnormal(power)) return 1 / power;
  }
  if (x < 0 && !is_whole) return NAN;
  long double result = settled(engine_exp2l(y * binary_logarithm(size)));
  return x < 0 && parity == 1 ? -result : result;
}
#endif
