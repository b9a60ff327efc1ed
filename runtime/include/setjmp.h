#pragma once
#include <wasmcrt/base.h>

/* The compiler turns these calls into wasm exceptions. It knows them by name, so the variants are macros. */
typedef int jmp_buf[16];
typedef jmp_buf sigjmp_buf;

__WASMCRT_BEGIN
__attribute__((__returns_twice__)) int setjmp(jmp_buf);
__WASMCRT_NORETURN void longjmp(jmp_buf, int);
__WASMCRT_END

#define setjmp setjmp
#define _setjmp setjmp
#define _longjmp longjmp
#define sigsetjmp(buffer, saves_mask) ((void)(saves_mask), setjmp(buffer))
#define siglongjmp longjmp
