#pragma once
#include <sys/types.h>
__WASMCRT_BEGIN

struct utimbuf {
  time_t actime, modtime;
};

int utime(const char *, const struct utimbuf *);

__WASMCRT_END
