#pragma once
#include <utime.h>
__WASMCRT_BEGIN

#define _utimbuf utimbuf
#define __utimbuf64 utimbuf

struct __utimbuf32 {
  __time32_t actime, modtime;
};

int _utime(const char *, struct _utimbuf *);
int _utime32(const char *, struct __utimbuf32 *);
int _utime64(const char *, struct __utimbuf64 *);
int _wutime(const wchar_t *, struct _utimbuf *);
int _wutime32(const wchar_t *, struct __utimbuf32 *);
int _wutime64(const wchar_t *, struct __utimbuf64 *);
int _futime(int, struct _utimbuf *);
int _futime32(int, struct __utimbuf32 *);
int _futime64(int, struct __utimbuf64 *);

__WASMCRT_END
