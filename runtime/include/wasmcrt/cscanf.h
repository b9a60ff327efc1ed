#pragma once
#include <wasmcrt/scan_options.h>

__WASMCRT_BEGIN

int __conio_common_vcscanf(unsigned long long, const char *, _locale_t, va_list);
int __conio_common_vcwscanf(unsigned long long, const wchar_t *, _locale_t, va_list);

int cscanf(const char *, ...);
__WASMCRT_STDIO_VARIADIC(_cscanf, (const char *__format), __format,
                         __conio_common_vcscanf(__WASMCRT_SCAN, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_cscanf_l, (const char *__format, _locale_t __locale), __locale,
                         __conio_common_vcscanf(__WASMCRT_SCAN, __format, __locale, __args))
__WASMCRT_STDIO_VARIADIC(_cscanf_s, (const char *__format), __format,
                         __conio_common_vcscanf(__WASMCRT_SCAN_S, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_cscanf_s_l, (const char *__format, _locale_t __locale), __locale,
                         __conio_common_vcscanf(__WASMCRT_SCAN_S, __format, __locale, __args))

__WASMCRT_STDIO_VARIADIC(_cwscanf, (const wchar_t *__format), __format,
                         __conio_common_vcwscanf(__WASMCRT_SCAN, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_cwscanf_l, (const wchar_t *__format, _locale_t __locale), __locale,
                         __conio_common_vcwscanf(__WASMCRT_SCAN, __format, __locale, __args))
__WASMCRT_STDIO_VARIADIC(_cwscanf_s, (const wchar_t *__format), __format,
                         __conio_common_vcwscanf(__WASMCRT_SCAN_S, __format, 0, __args))
__WASMCRT_STDIO_VARIADIC(_cwscanf_s_l, (const wchar_t *__format, _locale_t __locale), __locale,
                         __conio_common_vcwscanf(__WASMCRT_SCAN_S, __format, __locale, __args))

__WASMCRT_END
