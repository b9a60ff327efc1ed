#pragma once
#include <wasmcrt/base.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1

#define _WRITE_ABORT_MSG 1
#define _CALL_REPORTFAULT 2

#define _OUT_TO_DEFAULT 0
#define _OUT_TO_STDERR 1
#define _OUT_TO_MSGBOX 2
#define _REPORT_ERRMODE 3

__WASMCRT_BEGIN
__WASMCRT_NORETURN void exit(int);
__WASMCRT_NORETURN void quick_exit(int);
__WASMCRT_NORETURN void _Exit(int);
__WASMCRT_NORETURN void _exit(int);
__WASMCRT_NORETURN void abort(void);
int atexit(void (*)(void));
int at_quick_exit(void (*)(void));
int on_exit(void (*)(int, void *), void *);
typedef int (*_onexit_t)(void);
typedef _onexit_t onexit_t;
_onexit_t _onexit(_onexit_t);
_onexit_t onexit(_onexit_t);
unsigned _set_abort_behavior(unsigned, unsigned);
int _set_error_mode(int);
__WASMCRT_END
