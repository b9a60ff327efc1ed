#pragma once
#include_next <limits.h>

#undef MB_LEN_MAX
#ifdef __WASMCRT_UCRT__
#define MB_LEN_MAX 5
#define PATH_MAX 260
#else
#define MB_LEN_MAX 16
#define PATH_MAX 4096
#endif

/* The compiler hides these in C89. Microsoft's header does not. */
#ifndef LLONG_MAX
#define LLONG_MAX __LONG_LONG_MAX__
#define LLONG_MIN (-LLONG_MAX - 1LL)
#define ULLONG_MAX (LLONG_MAX * 2ULL + 1ULL)
#endif

#define _I8_MIN (-127 - 1)
#define _I8_MAX 127
#define _UI8_MAX 0xFF
#define _I16_MIN (-32767 - 1)
#define _I16_MAX 32767
#define _UI16_MAX 0xFFFF
#define _I32_MIN (-2147483647 - 1)
#define _I32_MAX 2147483647
#define _UI32_MAX 0xFFFFFFFFu
#define _I64_MIN LLONG_MIN
#define _I64_MAX LLONG_MAX
#define _UI64_MAX ULLONG_MAX

#ifndef SIZE_MAX
#define SIZE_MAX __SIZE_MAX__
#endif
#ifndef RSIZE_MAX
#define RSIZE_MAX (SIZE_MAX >> 1)
#endif
#ifndef _MAX_PATH
#define _MAX_PATH 260
#endif
#define SSIZE_MAX LONG_MAX

/* Programs for Windows use these names for their own ends. */
#ifndef __WASMCRT_UCRT__
#define NAME_MAX 255
#define LINE_MAX 2048
#define PIPE_BUF 4096
#define HOST_NAME_MAX 64
#define LOGIN_NAME_MAX 256
#define IOV_MAX 1024
#define LONG_BIT 32
#define WORD_BIT 32
#define _POSIX_NAME_MAX 14
#define _POSIX_PATH_MAX 256
#define _POSIX2_LINE_MAX 2048
#endif
