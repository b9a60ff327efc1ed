#pragma once
#include <wasmcrt/print_options.h>

__WASMCRT_BEGIN

int __conio_common_vcprintf(unsigned long long, const char *, _locale_t, va_list);
int __conio_common_vcprintf_s(unsigned long long, const char *, _locale_t, va_list);
int __conio_common_vcprintf_p(unsigned long long, const char *, _locale_t, va_list);
int __conio_common_vcwprintf(unsigned long long, const wchar_t *, _locale_t, va_list);
int __conio_common_vcwprintf_s(unsigned long long, const wchar_t *, _locale_t, va_list);
int __conio_common_vcwprintf_p(unsigned long long, const wchar_t *, _locale_t, va_list);

__WASMCRT_STDIO(_cprintf, _vcprintf, (const char *__format), __format,
                __conio_common_vcprintf(__WASMCRT_PRINT, __format, 0, __args))
__WASMCRT_STDIO(_cprintf_l, _vcprintf_l, (const char *__format, _locale_t __locale), __locale,
                __conio_common_vcprintf(__WASMCRT_PRINT, __format, __locale, __args))
__WASMCRT_STDIO(_cprintf_s, _vcprintf_s, (const char *__format), __format,
                __conio_common_vcprintf_s(__WASMCRT_PRINT, __format, 0, __args))
__WASMCRT_STDIO(_cprintf_s_l, _vcprintf_s_l, (const char *__format, _locale_t __locale), __locale,
                __conio_common_vcprintf_s(__WASMCRT_PRINT, __format, __locale, __args))
__WASMCRT_STDIO(_cprintf_p, _vcprintf_p, (const char *__format), __format,
                __conio_common_vcprintf_p(__WASMCRT_PRINT, __format, 0, __args))
__WASMCRT_STDIO(_cprintf_p_l, _vcprintf_p_l, (const char *__format, _locale_t __locale), __locale,
                __conio_common_vcprintf_p(__WASMCRT_PRINT, __format, __locale, __args))
__WASMCRT_STDIO(_cwprintf, _vcwprintf, (const wchar_t *__format), __format,
                __conio_common_vcwprintf(__WASMCRT_PRINT, __format, 0, __args))
__WASMCRT_STDIO(_cwprintf_l, _vcwprintf_l, (const wchar_t *__format, _locale_t __locale), __locale,
                __conio_common_vcwprintf(__WASMCRT_PRINT, __format, __locale, __args))
__WASMCRT_STDIO(_cwprintf_s, _vcwprintf_s, (const wchar_t *__format), __format,
                __conio_common_vcwprintf_s(__WASMCRT_PRINT, __format, 0, __args))
__WASMCRT_STDIO(_cwprintf_s_l, _vcwprintf_s_l, (const wchar_t *__format, _locale_t __locale), __locale,
                __conio_common_vcwprintf_s(__WASMCRT_PRINT, __format, __locale, __args))
__WASMCRT_STDIO(_cwprintf_p, _vcwprintf_p, (const wchar_t *__format), __format,
                __conio_common_vcwprintf_p(__WASMCRT_PRINT, __format, 0, __args))
__WASMCRT_STDIO(_cwprintf_p_l, _vcwprintf_p_l, (const wchar_t *__format, _locale_t __locale), __locale,
                __conio_common_vcwprintf_p(__WASMCRT_PRINT, __format, __locale, __args))

int cprintf(const char *, ...);

__WASMCRT_END
