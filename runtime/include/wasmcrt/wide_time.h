#pragma once
#include <wasmcrt/string_forms.h>
__WASMCRT_BEGIN

struct tm;

size_t wcsftime(wchar_t *, size_t, const wchar_t *, const struct tm *);
size_t wcsftime_l(wchar_t *, size_t, const wchar_t *, const struct tm *, locale_t);
size_t _wcsftime_l(wchar_t *, size_t, const wchar_t *, const struct tm *, _locale_t);

wchar_t *_wasctime(const struct tm *);
errno_t _wasctime_s(wchar_t *, size_t, const struct tm *);
wchar_t *_wctime(const time_t *);
wchar_t *_wctime32(const __time32_t *);
wchar_t *_wctime64(const __time64_t *);
errno_t _wctime_s(wchar_t *, size_t, const time_t *);
errno_t _wctime32_s(wchar_t *, size_t, const __time32_t *);
errno_t _wctime64_s(wchar_t *, size_t, const __time64_t *);
wchar_t *_wstrdate(wchar_t *);
wchar_t *_wstrtime(wchar_t *);
errno_t _wstrdate_s(wchar_t *, size_t);
errno_t _wstrtime_s(wchar_t *, size_t);
__WASMCRT_FOR_ARRAY_1(wchar_t, _wasctime_s, const struct tm *)
__WASMCRT_FOR_ARRAY_1(wchar_t, _wctime_s, const time_t *)
__WASMCRT_FOR_ARRAY_1(wchar_t, _wctime32_s, const __time32_t *)
__WASMCRT_FOR_ARRAY_1(wchar_t, _wctime64_s, const __time64_t *)
__WASMCRT_FOR_ARRAY_0(wchar_t, _wstrdate_s)
__WASMCRT_FOR_ARRAY_0(wchar_t, _wstrtime_s)

__WASMCRT_END
