/* How the public functions reach libm, whose every name the build prefixes with __libm_. */
#pragma once
#include <math.h>

/* Declares libm's function `engine`, as engine_<name>. */
#define ENGINE(Result, name, engine, parameters) Result engine_##name parameters __asm__(ENGINE_NAME(engine));
#define ENGINE_NAME(engine) "__libm_" #engine

/* libm's long double has 128 bits. Microsoft's is a double. */
#ifdef __WASMCRT_UCRT__
#define LONG_ENGINE(name) name
#else
#define LONG_ENGINE(name) name##l
#endif

/* Defines a function in its three precisions. */
#define FAMILY(shape, name, ...) \
  shape(float, name##f, name##f, __VA_ARGS__) \
  shape(double, name, name, __VA_ARGS__) \
  EXPANDED(shape, long double, name##l, LONG_ENGINE(name), __VA_ARGS__)
#define EXPANDED(shape, ...) shape(__VA_ARGS__)

/* A function that cannot fail. */
#define FORWARD(Result, name, engine, parameters, arguments) \
  ENGINE(Result, name, engine, parameters) \
  Result name parameters { return engine_##name arguments; }

/* What an extreme result from ordinary arguments means. NaN is always a domain error. */
enum rule {
  /* Infinity is an overflow. */
  PLAIN = 0,
  /* Infinity is exact. */
  POLE = 1,
  /* Infinity is an overflow, and zero an underflow. */
  VANISHES = 2,
  /* A domain error gives a positive NaN in glibc. */
  POSITIVE_NAN = 4,
};

/* Tells `_matherr`, `errno` and the exception flags, and gives the result. */
double __wasmcrt_math_error(const char *name, int rule, double first, double second, double result);

/* A function that can. Its last two arguments are what `_matherr` sees. */
#define CHECKED(T, name, engine, parameters, arguments, rule, first, second) \
  ENGINE(T, name, engine, parameters) \
  T name parameters { \
    T result = engine_##name arguments; \
    if (__builtin_expect(isfinite(result) && (result != 0 || !((rule) & VANISHES)), 1)) return result; \
    int is_error = isnan(result) ? !isnan(first) && !isnan(second) : isfinite(first) && isfinite(second); \
    return is_error ? __wasmcrt_math_error(#name, rule, first, second, result) : result; \
  }

#define EXACT_UNARY(T, name, engine, ...) FORWARD(T, name, engine, (T x), (x))
#define EXACT_BINARY(T, name, engine, ...) FORWARD(T, name, engine, (T x, T y), (x, y))
#define UNARY(T, name, engine, rule) CHECKED(T, name, engine, (T x), (x), rule, x, 0)
#define BINARY(T, name, engine, rule) CHECKED(T, name, engine, (T x, T y), (x, y), rule, x, y)
#define SCALING(T, name, engine, Count) CHECKED(T, name, engine, (T x, Count n), (x, n), x ? VANISHES : PLAIN, x, n)
#define BESSEL(T, name, engine, rule) CHECKED(T, name, engine, (int n, T x), (n, x), rule, n, x)
