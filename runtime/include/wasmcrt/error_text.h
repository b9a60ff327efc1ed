#pragma once
#include <wasmcrt/string_forms.h>

__WASMCRT_BEGIN
char *strerror(int);
char *strerror_l(int, locale_t);
#ifdef _GNU_SOURCE
char *strerror_r(int, char *, size_t) __WASMCRT_ALIAS(__gnu_strerror_r);
#else
int strerror_r(int, char *, size_t);
#endif
errno_t strerror_s(char *, rsize_t, errno_t);
size_t strerrorlen_s(errno_t);
const char *strerrordesc_np(int);
const char *strerrorname_np(int);
char *strsignal(int);

char *_strerror(const char *);
errno_t _strerror_s(char *, size_t, const char *);
wchar_t *_wcserror(int);
errno_t _wcserror_s(wchar_t *, size_t, int);
wchar_t *__wcserror(const wchar_t *);
errno_t __wcserror_s(wchar_t *, size_t, const wchar_t *);
__WASMCRT_END

__WASMCRT_FOR_ARRAY_1(char, strerror_s, errno_t)
__WASMCRT_FOR_ARRAY_1(char, _strerror_s, const char *)
__WASMCRT_FOR_ARRAY_1(wchar_t, _wcserror_s, int)
__WASMCRT_FOR_ARRAY_1(wchar_t, __wcserror_s, const wchar_t *)
