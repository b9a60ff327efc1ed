#pragma once
#include <wasmcrt/print_options.h>
#include <wasmcrt/string_forms.h>

__WASMCRT_BEGIN

int __stdio_common_vfprintf(unsigned long long, FILE *, const char *, _locale_t, va_list);
int __stdio_common_vfprintf_s(unsigned long long, FILE *, const char *, _locale_t, va_list);
int __stdio_common_vfprintf_p(unsigned long long, FILE *, const char *, _locale_t, va_list);
int __stdio_common_vsprintf(unsigned long long, char *, size_t, const char *, _locale_t, va_list);
int __stdio_common_vsprintf_s(unsigned long long, char *, size_t, const char *, _locale_t, va_list);
int __stdio_common_vsprintf_p(unsigned long long, char *, size_t, const char *, _locale_t, va_list);
int __stdio_common_vsnprintf_s(unsigned long long, char *, size_t, size_t, const char *, _locale_t, va_list);

__WASMCRT_STDIO(printf, vprintf, (const char *__format), __format,
                __stdio_common_vfprintf(__WASMCRT_PRINT, __acrt_iob_func(1), __format, 0, __args))
__WASMCRT_STDIO(_printf_l, _vprintf_l, (const char *__format, _locale_t __locale), __locale,
                __stdio_common_vfprintf(__WASMCRT_PRINT, __acrt_iob_func(1), __format, __locale, __args))
__WASMCRT_STDIO(printf_s, vprintf_s, (const char *__format), __format,
                __stdio_common_vfprintf_s(__WASMCRT_PRINT, __acrt_iob_func(1), __format, 0, __args))
__WASMCRT_STDIO(_printf_s_l, _vprintf_s_l, (const char *__format, _locale_t __locale), __locale,
                __stdio_common_vfprintf_s(__WASMCRT_PRINT, __acrt_iob_func(1), __format, __locale, __args))
__WASMCRT_STDIO(_printf_p, _vprintf_p, (const char *__format), __format,
                __stdio_common_vfprintf_p(__WASMCRT_PRINT, __acrt_iob_func(1), __format, 0, __args))
__WASMCRT_STDIO(_printf_p_l, _vprintf_p_l, (const char *__format, _locale_t __locale), __locale,
                __stdio_common_vfprintf_p(__WASMCRT_PRINT, __acrt_iob_func(1), __format, __locale, __args))
__WASMCRT_STDIO(fprintf, vfprintf, (FILE *__stream, const char *__format), __format,
                __stdio_common_vfprintf(__WASMCRT_PRINT, __stream, __format, 0, __args))
__WASMCRT_STDIO(_fprintf_l, _vfprintf_l, (FILE *__stream, const char *__format, _locale_t __locale), __locale,
                __stdio_common_vfprintf(__WASMCRT_PRINT, __stream, __format, __locale, __args))
__WASMCRT_STDIO(fprintf_s, vfprintf_s, (FILE *__stream, const char *__format), __format,
                __stdio_common_vfprintf_s(__WASMCRT_PRINT, __stream, __format, 0, __args))
__WASMCRT_STDIO(_fprintf_s_l, _vfprintf_s_l, (FILE *__stream, const char *__format, _locale_t __locale), __locale,
                __stdio_common_vfprintf_s(__WASMCRT_PRINT, __stream, __format, __locale, __args))
__WASMCRT_STDIO(_fprintf_p, _vfprintf_p, (FILE *__stream, const char *__format), __format,
                __stdio_common_vfprintf_p(__WASMCRT_PRINT, __stream, __format, 0, __args))
__WASMCRT_STDIO(_fprintf_p_l, _vfprintf_p_l, (FILE *__stream, const char *__format, _locale_t __locale), __locale,
                __stdio_common_vfprintf_p(__WASMCRT_PRINT, __stream, __format, __locale, __args))
__WASMCRT_STDIO(sprintf, vsprintf, (char *__to, const char *__format), __format,
                __stdio_common_vsprintf(__WASMCRT_PRINT, __to, (size_t)-1, __format, 0, __args))
__WASMCRT_STDIO(_sprintf_l, _vsprintf_l, (char *__to, const char *__format, _locale_t __locale), __locale,
                __stdio_common_vsprintf(__WASMCRT_PRINT, __to, (size_t)-1, __format, __locale, __args))
__WASMCRT_STDIO(snprintf, vsnprintf, (char *__to, size_t __size, const char *__format), __format,
                __stdio_common_vsprintf(__WASMCRT_PRINT | __WASMCRT_COUNTED, __to, __size, __format, 0, __args))
__WASMCRT_STDIO(sprintf_s, vsprintf_s, (char *__to, size_t __size, const char *__format), __format,
                __stdio_common_vsprintf_s(__WASMCRT_PRINT, __to, __size, __format, 0, __args))
__WASMCRT_STDIO(_sprintf_s_l, _vsprintf_s_l, (char *__to, size_t __size, const char *__format, _locale_t __locale), __locale,
                __stdio_common_vsprintf_s(__WASMCRT_PRINT, __to, __size, __format, __locale, __args))
__WASMCRT_STDIO(_sprintf_p, _vsprintf_p, (char *__to, size_t __size, const char *__format), __format,
                __stdio_common_vsprintf_p(__WASMCRT_PRINT, __to, __size, __format, 0, __args))
__WASMCRT_STDIO(_sprintf_p_l, _vsprintf_p_l, (char *__to, size_t __size, const char *__format, _locale_t __locale), __locale,
                __stdio_common_vsprintf_p(__WASMCRT_PRINT, __to, __size, __format, __locale, __args))
__WASMCRT_STDIO(_snprintf, _vsnprintf, (char *__to, size_t __size, const char *__format), __format,
                __stdio_common_vsprintf(__WASMCRT_PRINT | __WASMCRT_UNTERMINATED, __to, __size, __format, 0, __args))
__WASMCRT_STDIO(_snprintf_l, _vsnprintf_l, (char *__to, size_t __size, const char *__format, _locale_t __locale), __locale,
                __stdio_common_vsprintf(__WASMCRT_PRINT | __WASMCRT_UNTERMINATED, __to, __size, __format, __locale, __args))
__WASMCRT_STDIO(_snprintf_s, _vsnprintf_s, (char *__to, size_t __size, size_t __most, const char *__format), __format,
                __stdio_common_vsnprintf_s(__WASMCRT_PRINT, __to, __size, __most, __format, 0, __args))
__WASMCRT_STDIO(_snprintf_s_l, _vsnprintf_s_l, (char *__to, size_t __size, size_t __most, const char *__format, _locale_t __locale), __locale,
                __stdio_common_vsnprintf_s(__WASMCRT_PRINT, __to, __size, __most, __format, __locale, __args))
__WASMCRT_STDIO(_scprintf, _vscprintf, (const char *__format), __format,
                __stdio_common_vsprintf(__WASMCRT_PRINT | __WASMCRT_COUNTED, 0, 0, __format, 0, __args))
__WASMCRT_STDIO(_scprintf_l, _vscprintf_l, (const char *__format, _locale_t __locale), __locale,
                __stdio_common_vsprintf(__WASMCRT_PRINT | __WASMCRT_COUNTED, 0, 0, __format, __locale, __args))
__WASMCRT_STDIO(_scprintf_p, _vscprintf_p, (const char *__format), __format,
                __stdio_common_vsprintf_p(__WASMCRT_PRINT | __WASMCRT_COUNTED, 0, 0, __format, 0, __args))
__WASMCRT_STDIO(_scprintf_p_l, _vscprintf_p_l, (const char *__format, _locale_t __locale), __locale,
                __stdio_common_vsprintf_p(__WASMCRT_PRINT | __WASMCRT_COUNTED, 0, 0, __format, __locale, __args))

int asprintf(char **, const char *, ...);
int vasprintf(char **, const char *, va_list);
int dprintf(int, const char *, ...);
int vdprintf(int, const char *, va_list);
const char *fmtcheck(const char *, const char *) __attribute__((__format_arg__(2)));
int _get_printf_count_output(void);
int _set_printf_count_output(int);

int snprintf_s(char *, rsize_t, const char *, ...);
#ifdef __WASMCRT_ANNEX_K_FORMS
int vsnprintf_s(char *, rsize_t, const char *, va_list) __WASMCRT_ALIAS(__annex_k_vsnprintf_s);
int sprintf_s(char *, rsize_t, const char *, ...) __WASMCRT_ALIAS(__annex_k_sprintf_s);
int vsprintf_s(char *, rsize_t, const char *, va_list) __WASMCRT_ALIAS(__annex_k_vsprintf_s);
#else
int vsnprintf_s(char *, size_t, size_t, const char *, va_list);
#endif

__WASMCRT_END

#ifdef __cplusplus
__WASMCRT_ARRAY_PRINTER(sprintf_s, vsprintf_s, char, (const char *__format), (__format))
__WASMCRT_ARRAY_PRINTER(_snprintf_s, _vsnprintf_s, char, (size_t __most, const char *__format), (__most, __format))
#ifndef __WASMCRT_ANNEX_K_FORMS
extern "C++" template <size_t __size>
inline int vsnprintf_s(char (&__to)[__size], size_t __most, const char *__format, va_list __args) {
  return _vsnprintf_s(__to, __size, __most, __format, __args);
}
#endif
#endif
