#pragma once
#include <wasmcrt/base.h>

#ifdef __WASMCRT_UCRT__
#define RAND_MAX 0x7fff
#else
#define RAND_MAX 0x7fffffff
#endif

__WASMCRT_BEGIN
int rand(void);
void srand(unsigned);
int rand_r(unsigned *);
long random(void);
void srandom(unsigned);
double drand48(void);
long lrand48(void);
long mrand48(void);
void srand48(long);
errno_t rand_s(unsigned *);
unsigned arc4random(void);
void arc4random_buf(void *, size_t);
unsigned arc4random_uniform(unsigned);
/* Turbo C's: seeds rand from the clock. */
void randomize(void);
__WASMCRT_END

#ifdef __WASMCRT_UCRT__
/* Turbo C's random(n), which gives 0 to n - 1. */
#ifdef __cplusplus
extern "C++" int random(int) __WASMCRT_ALIAS(__random_below);
#else
int random(int) __WASMCRT_ALIAS(__random_below) __attribute__((__overloadable__));
#endif
#endif
