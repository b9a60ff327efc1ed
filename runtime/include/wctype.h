#pragma once
#include <wasmcrt/wide_classes.h>

#ifdef __WASMCRT_UCRT__
typedef wchar_t wctrans_t;
#else
typedef int wctrans_t;
#endif

__WASMCRT_BEGIN
wctrans_t wctrans(const char *);
wctrans_t wctrans_l(const char *, locale_t);
wint_t towctrans(wint_t, wctrans_t);
wint_t towctrans_l(wint_t, wctrans_t, locale_t);
__WASMCRT_END
