#pragma once
#include <sys/types.h>
#include <wasmcrt/file_modes.h>
__WASMCRT_BEGIN

#define O_RDONLY 0
#define O_WRONLY 1
#define O_RDWR 2
#define O_ACCMODE 3

/* Each profile has its own values, and gives the other's flags bits that it leaves free. */
#ifdef __WASMCRT_UCRT__
#define O_APPEND 0x8
#define O_RANDOM 0x10
#define O_SEQUENTIAL 0x20
#define O_TEMPORARY 0x40
#define O_CLOEXEC 0x80
#define O_CREAT 0x100
#define O_TRUNC 0x200
#define O_EXCL 0x400
#define _O_SHORT_LIVED 0x1000
#define _O_OBTAIN_DIR 0x2000
#define O_TEXT 0x4000
#define O_BINARY 0x8000
#define _O_WTEXT 0x10000
#define _O_U16TEXT 0x20000
#define _O_U8TEXT 0x40000
#define O_NONBLOCK 0x100000
#define O_DIRECTORY 0x200000
#define O_NOFOLLOW 0x400000
#define O_NOCTTY 0x800000
#define O_DSYNC 0x1000000
#define O_SYNC 0x1000000
#else
#define O_CREAT 0x40
#define O_EXCL 0x80
#define O_NOCTTY 0x100
#define O_TRUNC 0x200
#define O_APPEND 0x400
#define O_NONBLOCK 0x800
#define O_DSYNC 0x1000
#define O_DIRECTORY 0x10000
#define O_NOFOLLOW 0x20000
#define O_CLOEXEC 0x80000
#define O_SYNC 0x101000
#define O_TEXT 0x1000000
#define O_BINARY 0x2000000
#define _O_WTEXT 0x4000000
#define _O_U16TEXT 0x8000000
#define _O_U8TEXT 0x10000000
#define O_TEMPORARY 0x20000000
#define O_RANDOM 0
#define O_SEQUENTIAL 0
#define _O_SHORT_LIVED 0
#define _O_OBTAIN_DIR 0
#endif

#define O_LARGEFILE 0
#define O_NDELAY O_NONBLOCK
#define O_RSYNC O_SYNC
#define O_NOINHERIT O_CLOEXEC
#define O_RAW O_BINARY
#define _O_RDONLY O_RDONLY
#define _O_WRONLY O_WRONLY
#define _O_RDWR O_RDWR
#define _O_APPEND O_APPEND
#define _O_RANDOM O_RANDOM
#define _O_SEQUENTIAL O_SEQUENTIAL
#define _O_TEMPORARY O_TEMPORARY
#define _O_NOINHERIT O_CLOEXEC
#define _O_CREAT O_CREAT
#define _O_TRUNC O_TRUNC
#define _O_EXCL O_EXCL
#define _O_TEXT O_TEXT
#define _O_BINARY O_BINARY
#define _O_RAW O_BINARY

#define F_DUPFD 0
#define F_GETFD 1
#define F_SETFD 2
#define F_GETFL 3
#define F_SETFL 4
#define F_GETLK 5
#define F_SETLK 6
#define F_SETLKW 7
#define F_DUPFD_CLOEXEC 1030
#define FD_CLOEXEC 1

#define F_RDLCK 0
#define F_WRLCK 1
#define F_UNLCK 2

#ifndef SEEK_SET
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#endif

#define AT_FDCWD (-100)
#define AT_SYMLINK_NOFOLLOW 0x100
#define AT_REMOVEDIR 0x200
#define AT_EACCESS 0x200
#define AT_SYMLINK_FOLLOW 0x400

#define POSIX_FADV_NORMAL 0
#define POSIX_FADV_RANDOM 1
#define POSIX_FADV_SEQUENTIAL 2
#define POSIX_FADV_WILLNEED 3
#define POSIX_FADV_DONTNEED 4
#define POSIX_FADV_NOREUSE 5

struct flock {
  short l_type, l_whence;
  long long l_start, l_len;
  pid_t l_pid;
};

int open(const char *, int, ...);
int openat(int, const char *, int, ...);
#ifdef __WASMCRT_UCRT__
int creat(const char *, int);
#else
int creat(const char *, mode_t);
#endif
int fcntl(int, int, ...);
int posix_fadvise(int, off_t, off_t, int);
int posix_fallocate(int, off_t, off_t);

__WASMCRT_END
