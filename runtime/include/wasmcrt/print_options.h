/* The options word that the printf engines take, and what the three headers of the family share. */
#pragma once
#include <wasmcrt/inline_stdio.h>

#define _CRT_INTERNAL_PRINTF_LEGACY_VSPRINTF_NULL_TERMINATION 0x01u
#define _CRT_INTERNAL_PRINTF_STANDARD_SNPRINTF_BEHAVIOR 0x02u
#define _CRT_INTERNAL_PRINTF_LEGACY_WIDE_SPECIFIERS 0x04u
#define _CRT_INTERNAL_PRINTF_LEGACY_MSVCRT_COMPATIBILITY 0x08u
#define _CRT_INTERNAL_PRINTF_LEGACY_THREE_DIGIT_EXPONENTS 0x10u
#define _CRT_INTERNAL_PRINTF_STANDARD_ROUNDING 0x20u
#define _CRT_INTERNAL_LOCAL_PRINTF_OPTIONS (*__local_stdio_printf_options())
#define _ARGMAX 100

#define __WASMCRT_PRINT __wasmcrt_printf_options
#define __WASMCRT_COUNTED _CRT_INTERNAL_PRINTF_STANDARD_SNPRINTF_BEHAVIOR
#define __WASMCRT_UNTERMINATED _CRT_INTERNAL_PRINTF_LEGACY_VSPRINTF_NULL_TERMINATION

__WASMCRT_BEGIN

FILE *__acrt_iob_func(unsigned) __attribute__((__const__));

/* One word for the whole program. */
__extension__ __attribute__((__weak__, __nodebug__)) unsigned long long __wasmcrt_printf_options =
#if defined __WASMCRT_UCRT__ && !defined _CRT_STDIO_ISO_WIDE_SPECIFIERS
    _CRT_INTERNAL_PRINTF_LEGACY_WIDE_SPECIFIERS |
#endif
    _CRT_INTERNAL_PRINTF_STANDARD_ROUNDING;

static __inline__ unsigned long long *__local_stdio_printf_options(void) { return &__wasmcrt_printf_options; }

__WASMCRT_END

/* The C++ overloads that take their size from an array. */
#define __WASMCRT_ARRAY_PRINTER(name, vname, type, parameters, arguments) \
  extern "C++" template <size_t __size> \
  inline int vname(type (&__to)[__size], __WASMCRT_SPREAD parameters, va_list __args) { \
    return vname(__to, __size, __WASMCRT_SPREAD arguments, __args); \
  } \
  extern "C++" template <size_t __size> inline int name(type (&__to)[__size], __WASMCRT_SPREAD parameters, ...) \
      __WASMCRT_VARIADIC_BODY(__format, vname(__to, __size, __WASMCRT_SPREAD arguments, __args))
