#pragma once
#include <wasmcrt/print_options.h>

__WASMCRT_BEGIN

int __stdio_common_vfwprintf(unsigned long long, FILE *, const wchar_t *, _locale_t, va_list);
int __stdio_common_vfwprintf_s(unsigned long long, FILE *, const wchar_t *, _locale_t, va_list);
int __stdio_common_vfwprintf_p(unsigned long long, FILE *, const wchar_t *, _locale_t, va_list);
int __stdio_common_vswprintf(unsigned long long, wchar_t *, size_t, const wchar_t *, _locale_t, va_list);
int __stdio_common_vswprintf_s(unsigned long long, wchar_t *, size_t, const wchar_t *, _locale_t, va_list);
int __stdio_common_vswprintf_p(unsigned long long, wchar_t *, size_t, const wchar_t *, _locale_t, va_list);
int __stdio_common_vsnwprintf_s(unsigned long long, wchar_t *, size_t, size_t, const wchar_t *, _locale_t, va_list);

__WASMCRT_STDIO(wprintf, vwprintf, (const wchar_t *__format), __format,
                __stdio_common_vfwprintf(__WASMCRT_PRINT, __acrt_iob_func(1), __format, 0, __args))
__WASMCRT_STDIO(_wprintf_l, _vwprintf_l, (const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vfwprintf(__WASMCRT_PRINT, __acrt_iob_func(1), __format, __locale, __args))
__WASMCRT_STDIO(wprintf_s, vwprintf_s, (const wchar_t *__format), __format,
                __stdio_common_vfwprintf_s(__WASMCRT_PRINT, __acrt_iob_func(1), __format, 0, __args))
__WASMCRT_STDIO(_wprintf_s_l, _vwprintf_s_l, (const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vfwprintf_s(__WASMCRT_PRINT, __acrt_iob_func(1), __format, __locale, __args))
__WASMCRT_STDIO(_wprintf_p, _vwprintf_p, (const wchar_t *__format), __format,
                __stdio_common_vfwprintf_p(__WASMCRT_PRINT, __acrt_iob_func(1), __format, 0, __args))
__WASMCRT_STDIO(_wprintf_p_l, _vwprintf_p_l, (const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vfwprintf_p(__WASMCRT_PRINT, __acrt_iob_func(1), __format, __locale, __args))
__WASMCRT_STDIO(fwprintf, vfwprintf, (FILE *__stream, const wchar_t *__format), __format,
                __stdio_common_vfwprintf(__WASMCRT_PRINT, __stream, __format, 0, __args))
__WASMCRT_STDIO(_fwprintf_l, _vfwprintf_l, (FILE *__stream, const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vfwprintf(__WASMCRT_PRINT, __stream, __format, __locale, __args))
__WASMCRT_STDIO(fwprintf_s, vfwprintf_s, (FILE *__stream, const wchar_t *__format), __format,
                __stdio_common_vfwprintf_s(__WASMCRT_PRINT, __stream, __format, 0, __args))
__WASMCRT_STDIO(_fwprintf_s_l, _vfwprintf_s_l, (FILE *__stream, const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vfwprintf_s(__WASMCRT_PRINT, __stream, __format, __locale, __args))
__WASMCRT_STDIO(_fwprintf_p, _vfwprintf_p, (FILE *__stream, const wchar_t *__format), __format,
                __stdio_common_vfwprintf_p(__WASMCRT_PRINT, __stream, __format, 0, __args))
__WASMCRT_STDIO(_fwprintf_p_l, _vfwprintf_p_l, (FILE *__stream, const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vfwprintf_p(__WASMCRT_PRINT, __stream, __format, __locale, __args))
__WASMCRT_STDIO(swprintf, vswprintf, (wchar_t *__to, size_t __size, const wchar_t *__format), __format,
                __stdio_common_vswprintf(__WASMCRT_PRINT, __to, __size, __format, 0, __args))
__WASMCRT_STDIO(_swprintf_l, _vswprintf_l, (wchar_t *__to, size_t __size, const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vswprintf(__WASMCRT_PRINT, __to, __size, __format, __locale, __args))
__WASMCRT_STDIO(_swprintf, _vswprintf, (wchar_t *__to, const wchar_t *__format), __format,
                __stdio_common_vswprintf(__WASMCRT_PRINT, __to, (size_t)-1, __format, 0, __args))
__WASMCRT_STDIO(__swprintf_l, __vswprintf_l, (wchar_t *__to, const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vswprintf(__WASMCRT_PRINT, __to, (size_t)-1, __format, __locale, __args))
__WASMCRT_STDIO(swprintf_s, vswprintf_s, (wchar_t *__to, size_t __size, const wchar_t *__format), __format,
                __stdio_common_vswprintf_s(__WASMCRT_PRINT, __to, __size, __format, 0, __args))
__WASMCRT_STDIO(_swprintf_s_l, _vswprintf_s_l, (wchar_t *__to, size_t __size, const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vswprintf_s(__WASMCRT_PRINT, __to, __size, __format, __locale, __args))
__WASMCRT_STDIO(_swprintf_p, _vswprintf_p, (wchar_t *__to, size_t __size, const wchar_t *__format), __format,
                __stdio_common_vswprintf_p(__WASMCRT_PRINT, __to, __size, __format, 0, __args))
__WASMCRT_STDIO(_swprintf_p_l, _vswprintf_p_l, (wchar_t *__to, size_t __size, const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vswprintf_p(__WASMCRT_PRINT, __to, __size, __format, __locale, __args))
__WASMCRT_STDIO(_snwprintf, _vsnwprintf, (wchar_t *__to, size_t __size, const wchar_t *__format), __format,
                __stdio_common_vswprintf(__WASMCRT_PRINT | __WASMCRT_UNTERMINATED, __to, __size, __format, 0, __args))
__WASMCRT_STDIO(_snwprintf_l, _vsnwprintf_l, (wchar_t *__to, size_t __size, const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vswprintf(__WASMCRT_PRINT | __WASMCRT_UNTERMINATED, __to, __size, __format, __locale, __args))
__WASMCRT_STDIO(_snwprintf_s, _vsnwprintf_s, (wchar_t *__to, size_t __size, size_t __most, const wchar_t *__format), __format,
                __stdio_common_vsnwprintf_s(__WASMCRT_PRINT, __to, __size, __most, __format, 0, __args))
__WASMCRT_STDIO(_snwprintf_s_l, _vsnwprintf_s_l, (wchar_t *__to, size_t __size, size_t __most, const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vsnwprintf_s(__WASMCRT_PRINT, __to, __size, __most, __format, __locale, __args))
__WASMCRT_STDIO(_scwprintf, _vscwprintf, (const wchar_t *__format), __format,
                __stdio_common_vswprintf(__WASMCRT_PRINT | __WASMCRT_COUNTED, 0, 0, __format, 0, __args))
__WASMCRT_STDIO(_scwprintf_l, _vscwprintf_l, (const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vswprintf(__WASMCRT_PRINT | __WASMCRT_COUNTED, 0, 0, __format, __locale, __args))
__WASMCRT_STDIO(_scwprintf_p, _vscwprintf_p, (const wchar_t *__format), __format,
                __stdio_common_vswprintf_p(__WASMCRT_PRINT | __WASMCRT_COUNTED, 0, 0, __format, 0, __args))
__WASMCRT_STDIO(_scwprintf_p_l, _vscwprintf_p_l, (const wchar_t *__format, _locale_t __locale), __locale,
                __stdio_common_vswprintf_p(__WASMCRT_PRINT | __WASMCRT_COUNTED, 0, 0, __format, __locale, __args))

int snwprintf_s(wchar_t *, rsize_t, const wchar_t *, ...);
int vsnwprintf_s(wchar_t *, rsize_t, const wchar_t *, va_list);

__WASMCRT_END

#if defined _CRT_NON_CONFORMING_SWPRINTFS && !defined __cplusplus
#define swprintf _swprintf
#define vswprintf _vswprintf
#define _swprintf_l __swprintf_l
#define _vswprintf_l __vswprintf_l
#endif

#ifdef __cplusplus
__WASMCRT_ARRAY_PRINTER(swprintf_s, vswprintf_s, wchar_t, (const wchar_t *__format), (__format))
__WASMCRT_ARRAY_PRINTER(_snwprintf_s, _vsnwprintf_s, wchar_t, (size_t __most, const wchar_t *__format), (__most, __format))
#ifdef __WASMCRT_UCRT__
/* Microsoft's C++ also has swprintf as it was before the standard gave it a size. */
extern "C++" inline int vswprintf(wchar_t *__to, const wchar_t *__format, va_list __args) {
  return _vswprintf(__to, __format, __args);
}
extern "C++" inline int swprintf(wchar_t *__to, const wchar_t *__format, ...)
    __WASMCRT_VARIADIC_BODY(__format, _vswprintf(__to, __format, __args))
#endif
#endif
