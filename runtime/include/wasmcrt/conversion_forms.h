/* The forms that C++ and Annex K give to the _s conversions between multibyte and wide text. */
#pragma once
#include <wasmcrt/string_forms.h>

/* Annex K leaves the terminator out of the length that they report. */
#ifdef __WASMCRT_ANNEX_K_FORMS
#define __WASMCRT_CONVERSION_FORM(name) __WASMCRT_ALIAS(__annex_k_##name)
#else
#define __WASMCRT_CONVERSION_FORM(name)
#endif

#ifdef __cplusplus
/* They take an array in place of their second and third arguments. */
#define __WASMCRT_CONVERT_TO_ARRAY_2(type, name, first, second) \
  extern "C++" template <size_t __size> \
  inline errno_t name(size_t *__length, type (&__to)[__size], first __first, second __second) { \
    return name(__length, __to, __size, __first, __second); \
  }
#define __WASMCRT_CONVERT_TO_ARRAY_3(type, name, first, second, third) \
  extern "C++" template <size_t __size> \
  inline errno_t name(size_t *__length, type (&__to)[__size], first __first, second __second, third __third) { \
    return name(__length, __to, __size, __first, __second, __third); \
  }
#else
#define __WASMCRT_CONVERT_TO_ARRAY_2(type, name, first, second)
#define __WASMCRT_CONVERT_TO_ARRAY_3(type, name, first, second, third)
#endif
