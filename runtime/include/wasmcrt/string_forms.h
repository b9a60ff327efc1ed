/* The forms that C++ and Annex K give to the string functions. */
#pragma once
#include <wasmcrt/base.h>

/* A few _s functions have other parameters in Annex K than on Windows. */
#if defined(__WASMCRT_POSIX__) && defined(__STDC_WANT_LIB_EXT1__) && __STDC_WANT_LIB_EXT1__ + 0
#define __WASMCRT_ANNEX_K_FORMS
#endif

#ifdef __cplusplus
/* A search gives a pointer that is as const as the one it got. */
#define __WASMCRT_SEARCH(type, name, second) \
  extern "C++" type *name(type *, second) __asm__(#name); \
  extern "C++" const type *name(const type *, second) __asm__(#name)
#define __WASMCRT_COUNTED_SEARCH(type, name, second) \
  extern "C++" type *name(type *, second, size_t) __asm__(#name); \
  extern "C++" const type *name(const type *, second, size_t) __asm__(#name)
/* These tell libc++ not to add overloads of its own. */
#define __CORRECT_ISO_CPP_STRING_H_PROTO
#define __CORRECT_ISO_CPP_WCHAR_H_PROTO
#else
#define __WASMCRT_SEARCH(type, name, second) type *name(const type *, second)
#define __WASMCRT_COUNTED_SEARCH(type, name, second) type *name(const type *, second, size_t)
#endif

#ifdef __cplusplus
/* An _s function takes an array in place of its first two arguments. */
#define __WASMCRT_FOR_ARRAY_0(type, name) \
  extern "C++" template <size_t __size> inline errno_t name(type (&__to)[__size]) { return name(__to, __size); }
#define __WASMCRT_FOR_ARRAY_1(type, name, first) \
  extern "C++" template <size_t __size> inline errno_t name(type (&__to)[__size], first __first) { \
    return name(__to, __size, __first); \
  }
#define __WASMCRT_FOR_ARRAY_2(type, name, first, second) \
  extern "C++" template <size_t __size> inline errno_t name(type (&__to)[__size], first __first, second __second) { \
    return name(__to, __size, __first, __second); \
  }
#define __WASMCRT_FOR_ARRAY_3(type, name, first, second, third) \
  extern "C++" template <size_t __size> \
  inline errno_t name(type (&__to)[__size], first __first, second __second, third __third) { \
    return name(__to, __size, __first, __second, __third); \
  }
#else
#define __WASMCRT_FOR_ARRAY_0(type, name)
#define __WASMCRT_FOR_ARRAY_1(type, name, first)
#define __WASMCRT_FOR_ARRAY_2(type, name, first, second)
#define __WASMCRT_FOR_ARRAY_3(type, name, first, second, third)
#endif
