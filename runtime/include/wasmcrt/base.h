/* What every header needs. The driver defines __WASMCRT__, and __WASMCRT_UCRT__ or __WASMCRT_POSIX__. */
#pragma once

#define __need_size_t
#define __need_wchar_t
#define __need_NULL
#include <stddef.h>

#ifdef __cplusplus
#define __WASMCRT_BEGIN extern "C" {
#define __WASMCRT_END }
#else
#define __WASMCRT_BEGIN
#define __WASMCRT_END
#endif

#define __WASMCRT_NORETURN __attribute__((__noreturn__))
/* Imports the function under another name. */
#define __WASMCRT_ALIAS(name) __asm__(#name)

typedef __builtin_va_list va_list;
typedef int errno_t;
typedef size_t rsize_t;
typedef long ssize_t;
typedef long long time_t;
typedef long long __time64_t;
typedef long __time32_t;
/* These three tags are part of the names in the prebuilt libc++. */
typedef struct _IO_FILE FILE;
typedef struct __locale_struct *_locale_t;
typedef struct __locale_struct *locale_t;
typedef struct __mbstate_t {
  unsigned __pending, __count;
} mbstate_t;

#ifdef __WASMCRT_UCRT__
typedef unsigned short wint_t;
typedef long off_t;
#define WEOF ((wint_t)0xFFFF)
#else
typedef unsigned wint_t;
typedef long long off_t;
#define WEOF (0xFFFFFFFFu)
#endif

#define _TRUNCATE ((size_t)-1)

struct timespec {
  time_t tv_sec;
  long tv_nsec;
};
