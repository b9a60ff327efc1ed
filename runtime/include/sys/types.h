#pragma once
#include <wasmcrt/base.h>

#ifdef __WASMCRT_UCRT__
typedef unsigned dev_t;
typedef unsigned short ino_t, mode_t;
typedef short nlink_t, uid_t, gid_t;
#else
typedef unsigned long long dev_t, ino_t;
typedef unsigned mode_t, nlink_t, uid_t, gid_t;
#endif

typedef unsigned _dev_t;
typedef unsigned short _ino_t;
typedef long _off_t;
typedef long long blkcnt_t;
typedef long blksize_t, clock_t, suseconds_t;
typedef int pid_t, clockid_t;
typedef unsigned id_t, useconds_t;

/* BSD's short names. Windows has them only with Winsock, and its programs define their own. */
#if defined(__WASMCRT_POSIX__) && !defined(__STRICT_ANSI__)
typedef unsigned char u_char, u_int8_t;
typedef unsigned short u_short, ushort, u_int16_t;
typedef unsigned u_int, uint, u_int32_t;
typedef unsigned long u_long, ulong;
typedef unsigned long long u_int64_t;
typedef char *caddr_t;
#endif
