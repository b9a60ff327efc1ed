#pragma once
#include <wasmcrt/string_forms.h>

__WASMCRT_BEGIN
wchar_t *wmemcpy(wchar_t *, const wchar_t *, size_t);
wchar_t *wmemmove(wchar_t *, const wchar_t *, size_t);
wchar_t *wmempcpy(wchar_t *, const wchar_t *, size_t);
wchar_t *wmemset(wchar_t *, wchar_t, size_t);
int wmemcmp(const wchar_t *, const wchar_t *, size_t);
__WASMCRT_COUNTED_SEARCH(wchar_t, wmemchr, wchar_t);

size_t wcslen(const wchar_t *);
size_t wcsnlen(const wchar_t *, size_t);
wchar_t *wcscpy(wchar_t *, const wchar_t *);
wchar_t *wcsncpy(wchar_t *, const wchar_t *, size_t);
wchar_t *wcpcpy(wchar_t *, const wchar_t *);
wchar_t *wcpncpy(wchar_t *, const wchar_t *, size_t);
wchar_t *wcscat(wchar_t *, const wchar_t *);
wchar_t *wcsncat(wchar_t *, const wchar_t *, size_t);
size_t wcslcpy(wchar_t *, const wchar_t *, size_t);
size_t wcslcat(wchar_t *, const wchar_t *, size_t);
wchar_t *wcsdup(const wchar_t *);
wchar_t *_wcsdup(const wchar_t *);
int wcscmp(const wchar_t *, const wchar_t *);
int wcsncmp(const wchar_t *, const wchar_t *, size_t);

__WASMCRT_SEARCH(wchar_t, wcschr, wchar_t);
__WASMCRT_SEARCH(wchar_t, wcsrchr, wchar_t);
__WASMCRT_SEARCH(wchar_t, wcspbrk, const wchar_t *);
__WASMCRT_SEARCH(wchar_t, wcsstr, const wchar_t *);
__WASMCRT_SEARCH(wchar_t, wcswcs, const wchar_t *);
wchar_t *wcschrnul(const wchar_t *, wchar_t);
size_t wcsspn(const wchar_t *, const wchar_t *);
size_t wcscspn(const wchar_t *, const wchar_t *);
wchar_t *wcstok(wchar_t *, const wchar_t *, wchar_t **);

int wcscasecmp(const wchar_t *, const wchar_t *);
int wcscasecmp_l(const wchar_t *, const wchar_t *, locale_t);
int wcsncasecmp(const wchar_t *, const wchar_t *, size_t);
int wcsncasecmp_l(const wchar_t *, const wchar_t *, size_t, locale_t);
int _wcsicmp(const wchar_t *, const wchar_t *);
int wcsicmp(const wchar_t *, const wchar_t *);
int _wcsicmp_l(const wchar_t *, const wchar_t *, _locale_t);
int _wcsnicmp(const wchar_t *, const wchar_t *, size_t);
int wcsnicmp(const wchar_t *, const wchar_t *, size_t);
int _wcsnicmp_l(const wchar_t *, const wchar_t *, size_t, _locale_t);
wchar_t *_wcslwr(wchar_t *);
wchar_t *wcslwr(wchar_t *);
wchar_t *_wcslwr_l(wchar_t *, _locale_t);
wchar_t *_wcsupr(wchar_t *);
wchar_t *wcsupr(wchar_t *);
wchar_t *_wcsupr_l(wchar_t *, _locale_t);
wchar_t *_wcsrev(wchar_t *);
wchar_t *wcsrev(wchar_t *);
wchar_t *_wcsset(wchar_t *, wchar_t);
wchar_t *wcsset(wchar_t *, wchar_t);
wchar_t *_wcsnset(wchar_t *, wchar_t, size_t);
wchar_t *wcsnset(wchar_t *, wchar_t, size_t);

errno_t wmemcpy_s(wchar_t *, rsize_t, const wchar_t *, rsize_t);
errno_t wmemmove_s(wchar_t *, rsize_t, const wchar_t *, rsize_t);
size_t wcsnlen_s(const wchar_t *, size_t);
errno_t wcscpy_s(wchar_t *, rsize_t, const wchar_t *);
errno_t wcsncpy_s(wchar_t *, rsize_t, const wchar_t *, rsize_t);
errno_t wcscat_s(wchar_t *, rsize_t, const wchar_t *);
errno_t wcsncat_s(wchar_t *, rsize_t, const wchar_t *, rsize_t);
errno_t _wcslwr_s(wchar_t *, size_t);
errno_t _wcslwr_s_l(wchar_t *, size_t, _locale_t);
errno_t _wcsupr_s(wchar_t *, size_t);
errno_t _wcsupr_s_l(wchar_t *, size_t, _locale_t);
errno_t _wcsset_s(wchar_t *, size_t, wchar_t);
errno_t _wcsnset_s(wchar_t *, size_t, wchar_t, size_t);
#ifdef __WASMCRT_ANNEX_K_FORMS
wchar_t *wcstok_s(wchar_t *, rsize_t *, const wchar_t *, wchar_t **) __WASMCRT_ALIAS(__annex_k_wcstok_s);
#else
wchar_t *wcstok_s(wchar_t *, const wchar_t *, wchar_t **);
#endif
__WASMCRT_END

__WASMCRT_FOR_ARRAY_1(wchar_t, wcscpy_s, const wchar_t *)
__WASMCRT_FOR_ARRAY_2(wchar_t, wcsncpy_s, const wchar_t *, rsize_t)
__WASMCRT_FOR_ARRAY_1(wchar_t, wcscat_s, const wchar_t *)
__WASMCRT_FOR_ARRAY_2(wchar_t, wcsncat_s, const wchar_t *, rsize_t)
__WASMCRT_FOR_ARRAY_0(wchar_t, _wcslwr_s)
__WASMCRT_FOR_ARRAY_1(wchar_t, _wcslwr_s_l, _locale_t)
__WASMCRT_FOR_ARRAY_0(wchar_t, _wcsupr_s)
__WASMCRT_FOR_ARRAY_1(wchar_t, _wcsupr_s_l, _locale_t)
__WASMCRT_FOR_ARRAY_1(wchar_t, _wcsset_s, wchar_t)
__WASMCRT_FOR_ARRAY_2(wchar_t, _wcsnset_s, wchar_t, size_t)

/* Before 2015 Microsoft's wcstok kept its own state. */
static __inline__ wchar_t *_wcstok(wchar_t *__text, const wchar_t *__delimiters) {
  return wcstok(__text, __delimiters, 0);
}
#if defined(__cplusplus)
extern "C++" inline wchar_t *wcstok(wchar_t *__text, const wchar_t *__delimiters) {
  return wcstok(__text, __delimiters, 0);
}
#elif defined(_CRT_NON_CONFORMING_WCSTOK)
#define wcstok _wcstok
#endif
