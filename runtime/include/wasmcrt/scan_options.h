/* The options word that the inline scanf functions pass to their engines. */
#pragma once
#include <wasmcrt/inline_stdio.h>

#define _CRT_INTERNAL_SCANF_SECURECRT 0x1u
#define _CRT_INTERNAL_SCANF_LEGACY_WIDE_SPECIFIERS 0x2u
#define _CRT_INTERNAL_SCANF_LEGACY_MSVCRT_COMPATIBILITY 0x4u

#define _CRT_INTERNAL_LOCAL_SCANF_OPTIONS (*__local_stdio_scanf_options())

#define __WASMCRT_SCAN __wasmcrt_scanf_options
#define __WASMCRT_SCAN_S (__WASMCRT_SCAN | _CRT_INTERNAL_SCANF_SECURECRT)

__WASMCRT_BEGIN
FILE *__acrt_iob_func(unsigned) __attribute__((__const__));

/* One word for the whole program. */
__extension__ __attribute__((__weak__, __nodebug__)) unsigned long long __wasmcrt_scanf_options =
#if defined __WASMCRT_UCRT__ && !defined _CRT_STDIO_ISO_WIDE_SPECIFIERS
    _CRT_INTERNAL_SCANF_LEGACY_WIDE_SPECIFIERS |
#endif
    0;

static __inline__ unsigned long long *__local_stdio_scanf_options(void) { return &__wasmcrt_scanf_options; }

__WASMCRT_END
