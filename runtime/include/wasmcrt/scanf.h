#pragma once
#include <wasmcrt/scan_options.h>

__WASMCRT_BEGIN

int __stdio_common_vfscanf(unsigned long long, FILE *, const char *, _locale_t, va_list);
int __stdio_common_vsscanf(unsigned long long, const char *, size_t, const char *, _locale_t, va_list);

/* Portable programs define scanf_s and its like as the plain names. */
__WASMCRT_STDIO(scanf, vscanf, (const char *__format), __format,
                __stdio_common_vfscanf(__WASMCRT_SCAN, __acrt_iob_func(0), __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_scanf_l, (const char *__format, _locale_t __locale), __locale,
                         __stdio_common_vfscanf(__WASMCRT_SCAN, __acrt_iob_func(0), __format, __locale, __args))
#ifndef scanf_s
__WASMCRT_STDIO(scanf_s, vscanf_s, (const char *__format), __format,
                __stdio_common_vfscanf(__WASMCRT_SCAN_S, __acrt_iob_func(0), __format, 0, __args))
#endif
__WASMCRT_STDIO_VARIADIC(_scanf_s_l, (const char *__format, _locale_t __locale), __locale,
                         __stdio_common_vfscanf(__WASMCRT_SCAN_S, __acrt_iob_func(0), __format, __locale, __args))

__WASMCRT_STDIO(fscanf, vfscanf, (FILE *__stream, const char *__format), __format,
                __stdio_common_vfscanf(__WASMCRT_SCAN, __stream, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_fscanf_l, (FILE *__stream, const char *__format, _locale_t __locale), __locale,
                         __stdio_common_vfscanf(__WASMCRT_SCAN, __stream, __format, __locale, __args))
#ifndef fscanf_s
__WASMCRT_STDIO(fscanf_s, vfscanf_s, (FILE *__stream, const char *__format), __format,
                __stdio_common_vfscanf(__WASMCRT_SCAN_S, __stream, __format, 0, __args))
#endif
__WASMCRT_STDIO_VARIADIC(_fscanf_s_l, (FILE *__stream, const char *__format, _locale_t __locale), __locale,
                         __stdio_common_vfscanf(__WASMCRT_SCAN_S, __stream, __format, __locale, __args))

__WASMCRT_STDIO(sscanf, vsscanf, (const char *__text, const char *__format), __format,
                __stdio_common_vsscanf(__WASMCRT_SCAN, __text, (size_t)-1, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_sscanf_l, (const char *__text, const char *__format, _locale_t __locale), __locale,
                         __stdio_common_vsscanf(__WASMCRT_SCAN, __text, (size_t)-1, __format, __locale, __args))
#ifndef sscanf_s
__WASMCRT_STDIO(sscanf_s, vsscanf_s, (const char *__text, const char *__format), __format,
                __stdio_common_vsscanf(__WASMCRT_SCAN_S, __text, (size_t)-1, __format, 0, __args))
#endif
__WASMCRT_STDIO_VARIADIC(_sscanf_s_l, (const char *__text, const char *__format, _locale_t __locale), __locale,
                         __stdio_common_vsscanf(__WASMCRT_SCAN_S, __text, (size_t)-1, __format, __locale, __args))

__WASMCRT_STDIO_VARIADIC(_snscanf, (const char *__text, size_t __most, const char *__format), __format,
                         __stdio_common_vsscanf(__WASMCRT_SCAN, __text, __most, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_snscanf_l, (const char *__text, size_t __most, const char *__format, _locale_t __locale), __locale,
                         __stdio_common_vsscanf(__WASMCRT_SCAN, __text, __most, __format, __locale, __args))
__WASMCRT_STDIO_VARIADIC(_snscanf_s, (const char *__text, size_t __most, const char *__format), __format,
                         __stdio_common_vsscanf(__WASMCRT_SCAN_S, __text, __most, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_snscanf_s_l, (const char *__text, size_t __most, const char *__format, _locale_t __locale), __locale,
                         __stdio_common_vsscanf(__WASMCRT_SCAN_S, __text, __most, __format, __locale, __args))

__WASMCRT_END

#include <wasmcrt/unsized_scanf.h>
