#pragma once
#include <wasmcrt/descriptors.h>
#include <wasmcrt/file_names.h>
#include <wasmcrt/permissions.h>
__WASMCRT_BEGIN

typedef __INTPTR_TYPE__ intptr_t;
typedef unsigned long _fsize_t;

int open(const char *, int, ...);
int _open(const char *, int, ...);
int _wopen(const wchar_t *, int, ...);
int sopen(const char *, int, int, ...);
int _sopen(const char *, int, int, ...);
int _wsopen(const wchar_t *, int, int, ...);
errno_t _sopen_s(int *, const char *, int, int, int);
errno_t _wsopen_s(int *, const wchar_t *, int, int, int);
#ifdef __WASMCRT_UCRT__
int creat(const char *, int);
#else
int creat(const char *, mode_t);
#endif
int _creat(const char *, int);
int _wcreat(const wchar_t *, int);

int _close(int);
int _read(int, void *, unsigned);
int _write(int, const void *, unsigned);
int _commit(int);
int _dup(int);
int _dup2(int, int);
int _isatty(int);
int setmode(int, int);
int _setmode(int, int);
int locking(int, int, long);
int _locking(int, int, long);

long _lseek(int, long, int);
long long _lseeki64(int, long long, int);
long tell(int);
long _tell(int);
long long _telli64(int);
int eof(int);
int _eof(int);
long filelength(int);
long _filelength(int);
long long _filelengthi64(int);
int chsize(int, long);
int _chsize(int, long);
errno_t _chsize_s(int, long long);

int _access(const char *, int);
int _waccess(const wchar_t *, int);
errno_t _access_s(const char *, int);
errno_t _waccess_s(const wchar_t *, int);
int _chmod(const char *, int);
int _wchmod(const wchar_t *, int);
int _umask(int);
errno_t _umask_s(int, int *);
int _wunlink(const wchar_t *);

char *mktemp(char *);
char *_mktemp(char *);
wchar_t *_wmktemp(wchar_t *);
errno_t _mktemp_s(char *, size_t);
errno_t _wmktemp_s(wchar_t *, size_t);
__WASMCRT_FOR_ARRAY_0(char, _mktemp_s)
__WASMCRT_FOR_ARRAY_0(wchar_t, _wmktemp_s)

#define _A_NORMAL 0x00
#define _A_RDONLY 0x01
#define _A_HIDDEN 0x02
#define _A_SYSTEM 0x04
#define _A_SUBDIR 0x10
#define _A_ARCH 0x20

/* A suffix gives the bits of the times and then, after an "i", of the size. */
#define __WASMCRT_FIND(tag, first, next, character, time_type, size_type) \
  struct tag { \
    unsigned attrib; \
    time_type time_create, time_access, time_write; \
    size_type size; \
    character name[260]; \
  }; \
  intptr_t first(const character *, struct tag *); \
  int next(intptr_t, struct tag *)

__WASMCRT_FIND(_finddata_t, _findfirst, _findnext, char, __time64_t, _fsize_t);
__WASMCRT_FIND(_finddata32_t, _findfirst32, _findnext32, char, __time32_t, _fsize_t);
__WASMCRT_FIND(_finddata32i64_t, _findfirst32i64, _findnext32i64, char, __time32_t, long long);
__WASMCRT_FIND(__finddata64_t, _findfirst64, _findnext64, char, __time64_t, long long);
__WASMCRT_FIND(_wfinddata_t, _wfindfirst, _wfindnext, wchar_t, __time64_t, _fsize_t);
__WASMCRT_FIND(_wfinddata32_t, _wfindfirst32, _wfindnext32, wchar_t, __time32_t, _fsize_t);
__WASMCRT_FIND(_wfinddata32i64_t, _wfindfirst32i64, _wfindnext32i64, wchar_t, __time32_t, long long);
__WASMCRT_FIND(_wfinddata64_t, _wfindfirst64, _wfindnext64, wchar_t, __time64_t, long long);

#define _finddata64i32_t _finddata_t
#define _finddatai64_t __finddata64_t
#define _wfinddata64i32_t _wfinddata_t
#define _wfinddatai64_t _wfinddata64_t
intptr_t _findfirst64i32(const char *, struct _finddata64i32_t *);
intptr_t _findfirsti64(const char *, struct _finddatai64_t *);
intptr_t _wfindfirst64i32(const wchar_t *, struct _wfinddata64i32_t *);
intptr_t _wfindfirsti64(const wchar_t *, struct _wfinddatai64_t *);
int _findnext64i32(intptr_t, struct _finddata64i32_t *);
int _findnexti64(intptr_t, struct _finddatai64_t *);
int _wfindnext64i32(intptr_t, struct _wfinddata64i32_t *);
int _wfindnexti64(intptr_t, struct _wfinddatai64_t *);
int _findclose(intptr_t);

__WASMCRT_END
