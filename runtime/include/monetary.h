#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
ssize_t strfmon(char *, size_t, const char *, ...);
ssize_t strfmon_l(char *, size_t, locale_t, const char *, ...);
__WASMCRT_END
