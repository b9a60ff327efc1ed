#pragma once
#include <wasmcrt/base.h>

typedef struct {
  int quot, rem;
} div_t;
typedef struct {
  long quot, rem;
} ldiv_t;
typedef struct {
  long long quot, rem;
} lldiv_t;

__WASMCRT_BEGIN
int abs(int);
long labs(long);
long long llabs(long long);
long long _abs64(long long);
div_t div(int, int);
ldiv_t ldiv(long, long);
lldiv_t lldiv(long long, long long);
__WASMCRT_END

#ifdef __cplusplus
#include <wasmcrt/abs_overloads.h>
#endif
#if defined __cplusplus && !defined _LIBCPP_VERSION
extern "C++" {
inline ldiv_t div(long __x, long __y) { return ldiv(__x, __y); }
inline lldiv_t div(long long __x, long long __y) { return lldiv(__x, __y); }
}
#endif
