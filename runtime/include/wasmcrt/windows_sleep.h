#pragma once
#include <wasmcrt/base.h>
__WASMCRT_BEGIN

/* Milliseconds. */
void _sleep(unsigned long);

__WASMCRT_END
