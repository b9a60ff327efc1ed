#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
errno_t _get_errno(int *);
errno_t _set_errno(int);
errno_t _get_doserrno(unsigned long *);
errno_t _set_doserrno(unsigned long);
unsigned long *__doserrno(void);
__WASMCRT_END

#define _doserrno (*__doserrno())
