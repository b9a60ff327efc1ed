/* Microsoft's own names in <math.h> and <float.h>. */
#include "engine.h"

BINARY(double, _hypot, hypot, PLAIN)
BINARY(float, _hypotf, hypotf, PLAIN)
UNARY(double, _logb, logb, POLE)
UNARY(float, _logbf, logbf, POLE)
SCALING(double, _scalb, scalbln, long)
SCALING(float, _scalbf, scalblnf, long)
EXACT_UNARY(double, _j0, j0)
EXACT_UNARY(double, _j1, j1)
BESSEL(double, _jn, jn, PLAIN)
UNARY(double, _y0, y0, POLE)
UNARY(double, _y1, y1, POLE)
BESSEL(double, _yn, yn, x == 0 ? POLE : PLAIN)

double _cabs(struct _complex z) { return hypot(z.x, z.y); }
long double _hypotl(long double x, long double y) { return hypotl(x, y); }
double _nextafter(double x, double y) { return nextafter(x, y); }
float _nextafterf(float x, float y) { return nextafterf(x, y); }
double _copysign(double x, double y) { return __builtin_copysign(x, y); }
float _copysignf(float x, float y) { return __builtin_copysignf(x, y); }
long double _copysignl(long double x, long double y) { return __builtin_copysignl(x, y); }
double _chgsign(double x) { return -x; }
float _chgsignf(float x) { return -x; }
long double _chgsignl(long double x) { return -x; }
int _finite(double x) { return isfinite(x); }
int _finitef(float x) { return isfinite(x); }
int _isnan(double x) { return isnan(x); }
int _isnanf(float x) { return isnan(x); }

#define CLASS_OF(x) \
  (__builtin_issignaling(x)  ? _FPCLASS_SNAN \
   : __builtin_signbit(x) ? __builtin_fpclassify(_FPCLASS_QNAN, _FPCLASS_NINF, _FPCLASS_NN, _FPCLASS_ND, _FPCLASS_NZ, x) \
                          : __builtin_fpclassify(_FPCLASS_QNAN, _FPCLASS_PINF, _FPCLASS_PN, _FPCLASS_PD, _FPCLASS_PZ, x))
int _fpclass(double x) { return CLASS_OF(x); }
int _fpclassf(float x) { return CLASS_OF(x); }

/* Linked only if the program has none of its own. */
int _matherr(struct _exception *error) {
  (void)error;
  return 0;
}
