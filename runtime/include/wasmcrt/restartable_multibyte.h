#pragma once
#include <wasmcrt/conversion_forms.h>

__WASMCRT_BEGIN
wint_t btowc(int);
int wctob(wint_t);
int mbsinit(const mbstate_t *);
size_t mbrlen(const char *, size_t, mbstate_t *);
size_t mbrtowc(wchar_t *, const char *, size_t, mbstate_t *);
size_t wcrtomb(char *, wchar_t, mbstate_t *);
size_t mbsrtowcs(wchar_t *, const char **, size_t, mbstate_t *);
size_t wcsrtombs(char *, const wchar_t **, size_t, mbstate_t *);
size_t mbsnrtowcs(wchar_t *, const char **, size_t, size_t, mbstate_t *);
size_t wcsnrtombs(char *, const wchar_t **, size_t, size_t, mbstate_t *);

errno_t wcrtomb_s(size_t *, char *, size_t, wchar_t, mbstate_t *);
errno_t mbsrtowcs_s(size_t *, wchar_t *, size_t, const char **, size_t, mbstate_t *)
    __WASMCRT_CONVERSION_FORM(mbsrtowcs_s);
errno_t wcsrtombs_s(size_t *, char *, size_t, const wchar_t **, size_t, mbstate_t *)
    __WASMCRT_CONVERSION_FORM(wcsrtombs_s);
__WASMCRT_END

__WASMCRT_CONVERT_TO_ARRAY_2(char, wcrtomb_s, wchar_t, mbstate_t *)
__WASMCRT_CONVERT_TO_ARRAY_3(wchar_t, mbsrtowcs_s, const char **, size_t, mbstate_t *)
__WASMCRT_CONVERT_TO_ARRAY_3(char, wcsrtombs_s, const wchar_t **, size_t, mbstate_t *)
