#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
void swab(const void *, void *, ssize_t);
void _swab(const void *, void *, int);
__WASMCRT_END
