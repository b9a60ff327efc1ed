/* <math.h>: libm's functions, with their errors reported. */
#include "engine.h"

FAMILY(UNARY, acos, POSITIVE_NAN)
FAMILY(UNARY, asin, POSITIVE_NAN)
FAMILY(EXACT_UNARY, atan)
FAMILY(EXACT_BINARY, atan2)
FAMILY(UNARY, cos, PLAIN)
FAMILY(UNARY, sin, PLAIN)
FAMILY(UNARY, tan, PLAIN)
FAMILY(UNARY, acosh, PLAIN)
FAMILY(EXACT_UNARY, asinh)
FAMILY(UNARY, atanh, POLE)
FAMILY(UNARY, cosh, PLAIN)
FAMILY(UNARY, sinh, PLAIN)
FAMILY(EXACT_UNARY, tanh)

FAMILY(UNARY, exp2, VANISHES)
FAMILY(UNARY, exp10, VANISHES)
FAMILY(UNARY, expm1, PLAIN)
FAMILY(UNARY, log1p, POLE)
FAMILY(UNARY, logb, POLE)
FAMILY(UNARY, sqrt, PLAIN)
FAMILY(EXACT_UNARY, cbrt)
FAMILY(BINARY, hypot, PLAIN)

FAMILY(EXACT_UNARY, erf)
FAMILY(UNARY, erfc, VANISHES)
FAMILY(UNARY, lgamma, x <= 0 ? POLE : PLAIN)
FAMILY(UNARY, tgamma, x == 0 ? POLE : VANISHES | POSITIVE_NAN)
CHECKED(double, lgamma_r, lgamma_r, (double x, int *sign), (x, sign), x <= 0 ? POLE : PLAIN, x, 0)
EXACT_UNARY(double, j0, j0)
EXACT_UNARY(double, j1, j1)
BESSEL(double, jn, jn, PLAIN)
UNARY(double, y0, y0, POLE | POSITIVE_NAN)
UNARY(double, y1, y1, POLE | POSITIVE_NAN)
BESSEL(double, yn, yn, x == 0 ? POLE : POSITIVE_NAN)

FAMILY(EXACT_UNARY, ceil)
FAMILY(EXACT_UNARY, floor)
FAMILY(EXACT_UNARY, nearbyint)
FAMILY(EXACT_UNARY, rint)
FAMILY(EXACT_UNARY, round)
FAMILY(EXACT_UNARY, trunc)
#define TO_INTEGER(T, name, engine, Integer) FORWARD(Integer, name, engine, (T x), (x))
FAMILY(TO_INTEGER, lrint, long)
FAMILY(TO_INTEGER, lround, long)
FAMILY(TO_INTEGER, llrint, long long)
FAMILY(TO_INTEGER, llround, long long)

FAMILY(EXACT_UNARY, fabs)
FAMILY(EXACT_BINARY, copysign)
FAMILY(EXACT_BINARY, fmax)
FAMILY(EXACT_BINARY, fmin)
FAMILY(BINARY, fdim, PLAIN)
FAMILY(BINARY, fmod, PLAIN)
FAMILY(BINARY, remainder, PLAIN)
FAMILY(SCALING, ldexp, int)
FAMILY(SCALING, scalbn, int)
FAMILY(SCALING, scalbln, long)

/* Stepping towards infinity can overflow, so the direction does not count as an argument unless it is NaN. */
#define STEP(T, name, engine, Direction) \
  CHECKED(T, name, engine, (T x, Direction y), (x, y), x ? VANISHES : PLAIN, x, isnan(y) ? y : 0)
#define NEXT_AFTER(T, name, engine, ...) STEP(T, name, engine, T)
FAMILY(NEXT_AFTER, nextafter)
#ifdef __WASMCRT_UCRT__
STEP(double, nexttoward, nextafter, long double)
STEP(long double, nexttowardl, nextafter, long double)
float nexttowardf(float x, long double y) { return x == y || isnan(y) ? y : nextafterf(x, x < y ? INFINITY : -INFINITY); }
#else
FAMILY(STEP, nexttoward, long double)
#endif

#define FREXP(T, name, engine, ...) FORWARD(T, name, engine, (T x, int *exponent), (x, exponent))
#define MODF(T, name, engine, ...) FORWARD(T, name, engine, (T x, T *whole), (x, whole))
#define FMA(T, name, engine, ...) FORWARD(T, name, engine, (T x, T y, T z), (x, y, z))
#define NAN_OF(T, name, engine, ...) FORWARD(T, name, engine, (const char *tag), (tag))
#define SINCOS(T, name, engine, ...) FORWARD(void, name, engine, (T x, T *sine, T *cosine), (x, sine, cosine))
#define REMQUO(T, name, engine, ...) CHECKED(T, name, engine, (T x, T y, int *quotient), (x, y, quotient), PLAIN, x, y)
#define ILOGB(T, name, engine, ...) \
  ENGINE(int, name, engine, (T x)) \
  int name(T x) { \
    if (x == 0 || !isfinite(x)) __wasmcrt_math_error(#name, PLAIN, x, 0, NAN); \
    return isnan(x) ? FP_ILOGBNAN : engine_##name(x); \
  }
FAMILY(FREXP, frexp)
FAMILY(MODF, modf)
FAMILY(FMA, fma)
FAMILY(NAN_OF, nan)
FAMILY(SINCOS, sincos)
FAMILY(REMQUO, remquo)
FAMILY(ILOGB, ilogb)

/* libm has only double's precision for these, so quad.c gives the long double ones. */
#ifndef __WASMCRT_UCRT__
#undef LONG_ENGINE
#define LONG_ENGINE(name) quad_##name
#endif
FAMILY(UNARY, exp, VANISHES)
FAMILY(UNARY, log, POLE)
FAMILY(UNARY, log2, POLE)
FAMILY(UNARY, log10, POLE | POSITIVE_NAN)
FAMILY(BINARY, pow, x == 0 ? POLE : VANISHES)

int finite(double x) { return isfinite(x); }

extern int __libm_signgam;
int *__p_signgam(void) { return &__libm_signgam; }
