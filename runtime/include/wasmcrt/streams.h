#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
FILE *__acrt_iob_func(unsigned);
int fflush(FILE *);
int puts(const char *);
__WASMCRT_END

#define stdin (__acrt_iob_func(0))
#define stdout (__acrt_iob_func(1))
#define stderr (__acrt_iob_func(2))
#define EOF (-1)
