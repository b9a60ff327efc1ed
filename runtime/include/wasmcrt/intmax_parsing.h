#pragma once
#include <stdint.h>
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
intmax_t strtoimax(const char *, char **, int);
intmax_t _strtoimax_l(const char *, char **, int, _locale_t);
uintmax_t strtoumax(const char *, char **, int);
uintmax_t _strtoumax_l(const char *, char **, int, _locale_t);
intmax_t wcstoimax(const wchar_t *, wchar_t **, int);
intmax_t _wcstoimax_l(const wchar_t *, wchar_t **, int, _locale_t);
uintmax_t wcstoumax(const wchar_t *, wchar_t **, int);
uintmax_t _wcstoumax_l(const wchar_t *, wchar_t **, int, _locale_t);
__WASMCRT_END
