#pragma once
#include <wasmcrt/conversion_forms.h>

#ifdef __WASMCRT_UCRT__
#define MB_CUR_MAX ((int)__ctype_get_mb_cur_max())
#else
#define MB_CUR_MAX (__ctype_get_mb_cur_max())
#endif

__WASMCRT_BEGIN
size_t __ctype_get_mb_cur_max(void);

int mblen(const char *, size_t);
int _mblen_l(const char *, size_t, _locale_t);
int mbtowc(wchar_t *, const char *, size_t);
int _mbtowc_l(wchar_t *, const char *, size_t, _locale_t);
int wctomb(char *, wchar_t);
int _wctomb_l(char *, wchar_t, _locale_t);
size_t mbstowcs(wchar_t *, const char *, size_t);
size_t _mbstowcs_l(wchar_t *, const char *, size_t, _locale_t);
size_t wcstombs(char *, const wchar_t *, size_t);
size_t _wcstombs_l(char *, const wchar_t *, size_t, _locale_t);
size_t _mbstrlen(const char *);
size_t _mbstrlen_l(const char *, _locale_t);
size_t _mbstrnlen(const char *, size_t);
size_t _mbstrnlen_l(const char *, size_t, _locale_t);

errno_t wctomb_s(int *, char *, size_t, wchar_t);
errno_t _wctomb_s_l(int *, char *, size_t, wchar_t, _locale_t);
errno_t mbstowcs_s(size_t *, wchar_t *, size_t, const char *, size_t) __WASMCRT_CONVERSION_FORM(mbstowcs_s);
errno_t _mbstowcs_s_l(size_t *, wchar_t *, size_t, const char *, size_t, _locale_t);
errno_t wcstombs_s(size_t *, char *, size_t, const wchar_t *, size_t) __WASMCRT_CONVERSION_FORM(wcstombs_s);
errno_t _wcstombs_s_l(size_t *, char *, size_t, const wchar_t *, size_t, _locale_t);
__WASMCRT_END

__WASMCRT_CONVERT_TO_ARRAY_2(wchar_t, mbstowcs_s, const char *, size_t)
__WASMCRT_CONVERT_TO_ARRAY_2(char, wcstombs_s, const wchar_t *, size_t)
__WASMCRT_CONVERT_TO_ARRAY_3(wchar_t, _mbstowcs_s_l, const char *, size_t, _locale_t)
__WASMCRT_CONVERT_TO_ARRAY_3(char, _wcstombs_s_l, const wchar_t *, size_t, _locale_t)
