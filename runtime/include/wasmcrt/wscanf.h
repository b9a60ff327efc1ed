#pragma once
#include <wasmcrt/scan_options.h>

__WASMCRT_BEGIN

int __stdio_common_vfwscanf(unsigned long long, FILE *, const wchar_t *, _locale_t, va_list);
int __stdio_common_vswscanf(unsigned long long, const wchar_t *, size_t, const wchar_t *, _locale_t, va_list);

__WASMCRT_STDIO(wscanf, vwscanf, (const wchar_t *__format), __format,
                __stdio_common_vfwscanf(__WASMCRT_SCAN, __acrt_iob_func(0), __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_wscanf_l, (const wchar_t *__format, _locale_t __locale), __locale,
                         __stdio_common_vfwscanf(__WASMCRT_SCAN, __acrt_iob_func(0), __format, __locale, __args))
__WASMCRT_STDIO(wscanf_s, vwscanf_s, (const wchar_t *__format), __format,
                __stdio_common_vfwscanf(__WASMCRT_SCAN_S, __acrt_iob_func(0), __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_wscanf_s_l, (const wchar_t *__format, _locale_t __locale), __locale,
                         __stdio_common_vfwscanf(__WASMCRT_SCAN_S, __acrt_iob_func(0), __format, __locale, __args))

__WASMCRT_STDIO(fwscanf, vfwscanf, (FILE *__stream, const wchar_t *__format), __format,
                __stdio_common_vfwscanf(__WASMCRT_SCAN, __stream, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_fwscanf_l, (FILE *__stream, const wchar_t *__format, _locale_t __locale), __locale,
                         __stdio_common_vfwscanf(__WASMCRT_SCAN, __stream, __format, __locale, __args))
__WASMCRT_STDIO(fwscanf_s, vfwscanf_s, (FILE *__stream, const wchar_t *__format), __format,
                __stdio_common_vfwscanf(__WASMCRT_SCAN_S, __stream, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_fwscanf_s_l, (FILE *__stream, const wchar_t *__format, _locale_t __locale), __locale,
                         __stdio_common_vfwscanf(__WASMCRT_SCAN_S, __stream, __format, __locale, __args))

__WASMCRT_STDIO(swscanf, vswscanf, (const wchar_t *__text, const wchar_t *__format), __format,
                __stdio_common_vswscanf(__WASMCRT_SCAN, __text, (size_t)-1, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_swscanf_l, (const wchar_t *__text, const wchar_t *__format, _locale_t __locale), __locale,
                         __stdio_common_vswscanf(__WASMCRT_SCAN, __text, (size_t)-1, __format, __locale, __args))
__WASMCRT_STDIO(swscanf_s, vswscanf_s, (const wchar_t *__text, const wchar_t *__format), __format,
                __stdio_common_vswscanf(__WASMCRT_SCAN_S, __text, (size_t)-1, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_swscanf_s_l, (const wchar_t *__text, const wchar_t *__format, _locale_t __locale), __locale,
                         __stdio_common_vswscanf(__WASMCRT_SCAN_S, __text, (size_t)-1, __format, __locale, __args))

__WASMCRT_STDIO_VARIADIC(_snwscanf, (const wchar_t *__text, size_t __most, const wchar_t *__format), __format,
                         __stdio_common_vswscanf(__WASMCRT_SCAN, __text, __most, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_snwscanf_l, (const wchar_t *__text, size_t __most, const wchar_t *__format, _locale_t __locale), __locale,
                         __stdio_common_vswscanf(__WASMCRT_SCAN, __text, __most, __format, __locale, __args))
__WASMCRT_STDIO_VARIADIC(_snwscanf_s, (const wchar_t *__text, size_t __most, const wchar_t *__format), __format,
                         __stdio_common_vswscanf(__WASMCRT_SCAN_S, __text, __most, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_snwscanf_s_l, (const wchar_t *__text, size_t __most, const wchar_t *__format, _locale_t __locale), __locale,
                         __stdio_common_vswscanf(__WASMCRT_SCAN_S, __text, __most, __format, __locale, __args))

__WASMCRT_END
