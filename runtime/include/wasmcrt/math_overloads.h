/* C++'s overloads of <math.h>. */
#pragma once
#include <wasmcrt/abs_overloads.h>

/* libc++ brings its own. */
#ifndef _LIBCPP_VERSION
extern "C++" {
/* The type in which arithmetic arguments are computed: an integer counts as a double. */
template <class _T, bool = __is_arithmetic(_T)> struct __wasmcrt_real {};
template <class _T> struct __wasmcrt_real<_T, true> { typedef double __type; };
template <> struct __wasmcrt_real<float, true> { typedef float __type; };
template <> struct __wasmcrt_real<long double, true> { typedef long double __type; };
#define __WASMCRT_REAL(type) typename __wasmcrt_real<type>::__type
#define __WASMCRT_COMMON __decltype(__WASMCRT_REAL(_X)() + __WASMCRT_REAL(_Y)())

/* Templates, so that a program's own function of the same name wins. */
#define __WASMCRT_PICK(type, name, arguments) \
  (__is_same(type, float) ? name##f arguments : __is_same(type, double) ? name arguments : name##l arguments)
#define __WASMCRT_UNARY(name) \
  template <class _X> inline __WASMCRT_REAL(_X) name(_X __x) { \
    return __WASMCRT_PICK(__WASMCRT_REAL(_X), name, ((__WASMCRT_REAL(_X))__x)); \
  }
#define __WASMCRT_BINARY(name) \
  template <class _X, class _Y> inline __WASMCRT_COMMON name(_X __x, _Y __y) { \
    typedef __WASMCRT_COMMON _R; \
    return __WASMCRT_PICK(_R, name, ((_R)__x, (_R)__y)); \
  }
#define __WASMCRT_TEST(name) \
  template <class _X> inline bool name(_X __x) { return __builtin_##name((__WASMCRT_REAL(_X))__x); }
#define __WASMCRT_COMPARISON(name) \
  template <class _X, class _Y> inline bool name(_X __x, _Y __y) { \
    return __builtin_##name((__WASMCRT_COMMON)__x, (__WASMCRT_COMMON)__y); \
  }

__WASMCRT_UNARY(acos) __WASMCRT_UNARY(asin) __WASMCRT_UNARY(atan) __WASMCRT_UNARY(cos) __WASMCRT_UNARY(sin)
__WASMCRT_UNARY(tan) __WASMCRT_UNARY(acosh) __WASMCRT_UNARY(asinh) __WASMCRT_UNARY(atanh) __WASMCRT_UNARY(cosh)
__WASMCRT_UNARY(sinh) __WASMCRT_UNARY(tanh) __WASMCRT_UNARY(exp) __WASMCRT_UNARY(exp2) __WASMCRT_UNARY(expm1)
__WASMCRT_UNARY(log) __WASMCRT_UNARY(log10) __WASMCRT_UNARY(log1p) __WASMCRT_UNARY(log2) __WASMCRT_UNARY(logb)
__WASMCRT_UNARY(sqrt) __WASMCRT_UNARY(cbrt) __WASMCRT_UNARY(fabs) __WASMCRT_UNARY(erf) __WASMCRT_UNARY(erfc)
__WASMCRT_UNARY(lgamma) __WASMCRT_UNARY(tgamma) __WASMCRT_UNARY(ceil) __WASMCRT_UNARY(floor)
__WASMCRT_UNARY(nearbyint) __WASMCRT_UNARY(rint) __WASMCRT_UNARY(round) __WASMCRT_UNARY(trunc)
__WASMCRT_BINARY(atan2) __WASMCRT_BINARY(pow) __WASMCRT_BINARY(hypot) __WASMCRT_BINARY(fmod)
__WASMCRT_BINARY(remainder) __WASMCRT_BINARY(copysign) __WASMCRT_BINARY(nextafter) __WASMCRT_BINARY(fdim)
__WASMCRT_BINARY(fmax) __WASMCRT_BINARY(fmin)
__WASMCRT_TEST(isfinite) __WASMCRT_TEST(isinf) __WASMCRT_TEST(isnan) __WASMCRT_TEST(isnormal) __WASMCRT_TEST(signbit)
__WASMCRT_COMPARISON(isgreater) __WASMCRT_COMPARISON(isgreaterequal) __WASMCRT_COMPARISON(isless)
__WASMCRT_COMPARISON(islessequal) __WASMCRT_COMPARISON(islessgreater) __WASMCRT_COMPARISON(isunordered)

template <class _X> inline int fpclassify(_X __x) {
  return __builtin_fpclassify(FP_NAN, FP_INFINITE, FP_NORMAL, FP_SUBNORMAL, FP_ZERO, (__WASMCRT_REAL(_X))__x);
}
inline float modf(float __x, float *__whole) { return modff(__x, __whole); }
inline long double modf(long double __x, long double *__whole) { return modfl(__x, __whole); }
}
#endif
