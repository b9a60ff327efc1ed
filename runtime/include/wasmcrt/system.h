#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
int system(const char *);
int _wsystem(const wchar_t *);
void _beep(unsigned, unsigned);
__WASMCRT_END

/* What system gives: on Windows the exit code itself, elsewhere a wait status. */
#ifdef __WASMCRT_POSIX__
#define WEXITSTATUS(status) (((status) >> 8) & 0xff)
#define WTERMSIG(status) ((status) & 0x7f)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WIFSIGNALED(status) (WTERMSIG(status) != 0 && WTERMSIG(status) != 0x7f)
#endif
