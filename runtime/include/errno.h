#pragma once
#include <wasmcrt/base.h>
#include <wasmcrt/errno_numbers.h>
#include <wasmcrt/errno_access.h>

__WASMCRT_BEGIN
int *_errno(void);
__WASMCRT_END

#define errno (*_errno())
