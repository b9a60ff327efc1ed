/* <complex.h>. */
#include <complex.h>

#include "engine.h"

#define MAP(T, name, engine, ...) FORWARD(T complex, name, engine, (T complex z), (z))
#define MEASURE(T, name, engine, ...) FORWARD(T, name, engine, (T complex z), (z))
#define POWER(T, name, engine, ...) FORWARD(T complex, name, engine, (T complex z, T complex w), (z, w))

FAMILY(MEASURE, cabs)
FAMILY(MEASURE, carg)
FAMILY(MEASURE, cimag)
FAMILY(MEASURE, creal)
FAMILY(MAP, cacos)
FAMILY(MAP, casin)
FAMILY(MAP, ccos)
FAMILY(MAP, csin)
FAMILY(MAP, ctan)
FAMILY(MAP, cacosh)
FAMILY(MAP, casinh)
FAMILY(MAP, ccosh)
FAMILY(MAP, csinh)
FAMILY(MAP, ctanh)
FAMILY(MAP, cexp)
FAMILY(MAP, clog)
FAMILY(MAP, conj)
FAMILY(MAP, cproj)
FAMILY(MAP, csqrt)
FAMILY(POWER, cpow)

/* libm's long double forms of these two have only float's precision. */
MAP(float, catanf, catanf)
MAP(double, catan, catan)
MAP(float, catanhf, catanhf)
MAP(double, catanh, catanh)
long double complex catanl(long double complex z) { return catan(z); }
long double complex catanhl(long double complex z) { return catanh(z); }

#define LN_10 2.302585092994045684017991454684364208L

/* What libm lacks: clog10, and Microsoft's stand-ins for the operators. */
#define ADDITIONS(T, suffix, prefix) \
  T complex clog10##suffix(T complex z) { return clog##suffix(z) / (T)LN_10; } \
  T norm##suffix(T complex z) { return __real__ z * __real__ z + __imag__ z * __imag__ z; } \
  T complex prefix##build(T x, T y) { return __builtin_complex(x, y); } \
  T complex prefix##mulcc(T complex z, T complex w) { return z * w; } \
  T complex prefix##mulcr(T complex z, T x) { return z * x; }

ADDITIONS(float, f, _FC)
ADDITIONS(double, , _C)
ADDITIONS(long double, l, _LC)
