#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
void *malloc(size_t);
void *realloc(void *, size_t);
void free(void *);
__WASMCRT_END
