#pragma once
#include <wasmcrt/directories.h>
#include <wasmcrt/file_modes.h>
#include <wasmcrt/permissions.h>
__WASMCRT_BEGIN

#define S_ISFIFO(mode) (((mode) & S_IFMT) == S_IFIFO)
#define S_ISCHR(mode) (((mode) & S_IFMT) == S_IFCHR)
#define S_ISDIR(mode) (((mode) & S_IFMT) == S_IFDIR)
#define S_ISBLK(mode) (((mode) & S_IFMT) == S_IFBLK)
#define S_ISREG(mode) (((mode) & S_IFMT) == S_IFREG)
#define S_ISLNK(mode) (((mode) & S_IFMT) == S_IFLNK)
#define S_ISSOCK(mode) (((mode) & S_IFMT) == S_IFSOCK)

#define ACCESSPERMS 0777
#define ALLPERMS 07777
#define DEFFILEMODE 0666

#define UTIME_NOW 0x3FFFFFFF
#define UTIME_OMIT 0x3FFFFFFE

#define __WASMCRT_STAT_FIELDS(time_type, size_type) \
  _dev_t st_dev; \
  _ino_t st_ino; \
  unsigned short st_mode; \
  short st_nlink, st_uid, st_gid; \
  _dev_t st_rdev; \
  size_type st_size; \
  time_type st_atime, st_mtime, st_ctime

#ifdef __WASMCRT_UCRT__
struct stat {
  __WASMCRT_STAT_FIELDS(time_t, _off_t);
};
#else
/* Unions, where others have macros, leave the names st_atime and so on free for Microsoft's structures. */
struct stat {
  dev_t st_dev;
  ino_t st_ino;
  mode_t st_mode;
  nlink_t st_nlink;
  uid_t st_uid;
  gid_t st_gid;
  dev_t st_rdev;
  off_t st_size;
  blksize_t st_blksize;
  blkcnt_t st_blocks;
  __extension__ union {
    struct timespec st_atim;
    time_t st_atime;
  };
  __extension__ union {
    struct timespec st_mtim;
    time_t st_mtime;
  };
  __extension__ union {
    struct timespec st_ctim;
    time_t st_ctime;
  };
};
#endif

int stat(const char *, struct stat *);
int lstat(const char *, struct stat *);
int fstat(int, struct stat *);
int fstatat(int, const char *, struct stat *, int);
int fchmod(int, mode_t);
int fchmodat(int, const char *, mode_t, int);
int mkdirat(int, const char *, mode_t);
int futimens(int, const struct timespec[2]);
int utimensat(int, const char *, const struct timespec[2], int);

/* A suffix gives the bits of the times and then, after an "i", of the size. */
#define __WASMCRT_STAT(tag, wide, by_descriptor, time_type, size_type) \
  struct tag { \
    __WASMCRT_STAT_FIELDS(time_type, size_type); \
  }; \
  int tag(const char *, struct tag *); \
  int wide(const wchar_t *, struct tag *); \
  int by_descriptor(int, struct tag *)

__WASMCRT_STAT(_stat, _wstat, _fstat, __time64_t, _off_t);
__WASMCRT_STAT(_stat32, _wstat32, _fstat32, __time32_t, _off_t);
__WASMCRT_STAT(_stat32i64, _wstat32i64, _fstat32i64, __time32_t, long long);
__WASMCRT_STAT(_stat64, _wstat64, _fstat64, __time64_t, long long);
__WASMCRT_STAT(_stat64i32, _wstat64i32, _fstat64i32, __time64_t, _off_t);
__WASMCRT_STAT(_stati64, _wstati64, _fstati64, __time64_t, long long);
#define __stat64 _stat64

__WASMCRT_END
