#pragma once
#include <wasmcrt/base.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1

__WASMCRT_BEGIN
__WASMCRT_NORETURN void exit(int);
__WASMCRT_NORETURN void quick_exit(int);
__WASMCRT_NORETURN void _Exit(int);
__WASMCRT_NORETURN void _exit(int);
int atexit(void (*)(void));
int at_quick_exit(void (*)(void));
__WASMCRT_END
