#pragma once
#include <wasmcrt/base.h>
#ifdef __WASMCRT_POSIX__
#include <sys/select.h>
#endif

__WASMCRT_BEGIN
char *getpass(const char *);
__WASMCRT_END
