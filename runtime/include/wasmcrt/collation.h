#pragma once
#include <wasmcrt/base.h>

#define _NLSCMPERROR 0x7fffffff

__WASMCRT_BEGIN
int strcoll(const char *, const char *);
int strcoll_l(const char *, const char *, locale_t);
int _strcoll_l(const char *, const char *, _locale_t);
size_t strxfrm(char *, const char *, size_t);
size_t strxfrm_l(char *, const char *, size_t, locale_t);
size_t _strxfrm_l(char *, const char *, size_t, _locale_t);
int _stricoll(const char *, const char *);
int _stricoll_l(const char *, const char *, _locale_t);
int _strncoll(const char *, const char *, size_t);
int _strncoll_l(const char *, const char *, size_t, _locale_t);
int _strnicoll(const char *, const char *, size_t);
int _strnicoll_l(const char *, const char *, size_t, _locale_t);

int wcscoll(const wchar_t *, const wchar_t *);
int wcscoll_l(const wchar_t *, const wchar_t *, locale_t);
int _wcscoll_l(const wchar_t *, const wchar_t *, _locale_t);
size_t wcsxfrm(wchar_t *, const wchar_t *, size_t);
size_t wcsxfrm_l(wchar_t *, const wchar_t *, size_t, locale_t);
size_t _wcsxfrm_l(wchar_t *, const wchar_t *, size_t, _locale_t);
int _wcsicoll(const wchar_t *, const wchar_t *);
int _wcsicoll_l(const wchar_t *, const wchar_t *, _locale_t);
int _wcsncoll(const wchar_t *, const wchar_t *, size_t);
int _wcsncoll_l(const wchar_t *, const wchar_t *, size_t, _locale_t);
int _wcsnicoll(const wchar_t *, const wchar_t *, size_t);
int _wcsnicoll_l(const wchar_t *, const wchar_t *, size_t, _locale_t);
int wcsicoll(const wchar_t *, const wchar_t *);
__WASMCRT_END
