#pragma once
#include <wasmcrt/exit.h>
#include <wasmcrt/system.h>

__WASMCRT_BEGIN
int getpid(void);
int _getpid(void);
void _cexit(void);
void _c_exit(void);
char *getcmd(char *);
int _bgetcmd(char *, int);
__WASMCRT_END
