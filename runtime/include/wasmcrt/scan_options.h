/* The options word that the inline scanf functions pass to their engines. */
#pragma once
#include <wasmcrt/inline_stdio.h>

#define _CRT_INTERNAL_SCANF_SECURECRT 0x1u
#define _CRT_INTERNAL_SCANF_LEGACY_WIDE_SPECIFIERS 0x2u
#define _CRT_INTERNAL_SCANF_LEGACY_MSVCRT_COMPATIBILITY 0x4u

#if defined __WASMCRT_UCRT__ && !defined _CRT_STDIO_ISO_WIDE_SPECIFIERS
#define __WASMCRT_SCAN _CRT_INTERNAL_SCANF_LEGACY_WIDE_SPECIFIERS
#else
#define __WASMCRT_SCAN 0u
#endif
#define __WASMCRT_SCAN_S (__WASMCRT_SCAN | _CRT_INTERNAL_SCANF_SECURECRT)

__WASMCRT_BEGIN
FILE *__acrt_iob_func(unsigned) __attribute__((__const__));
__WASMCRT_END
