#pragma once
#include <wasmcrt/base.h>

#define FD_SETSIZE 1024

typedef struct {
  unsigned long fds_bits[FD_SETSIZE / 32];
} fd_set;

#define FD_ZERO(set) ((void)__builtin_memset(set, 0, sizeof(fd_set)))
#define FD_SET(descriptor, set) ((void)((set)->fds_bits[(descriptor) / 32] |= 1UL << (descriptor) % 32))
#define FD_CLR(descriptor, set) ((void)((set)->fds_bits[(descriptor) / 32] &= ~(1UL << (descriptor) % 32)))
#define FD_ISSET(descriptor, set) ((int)((set)->fds_bits[(descriptor) / 32] >> (descriptor) % 32 & 1))

struct timeval {
  time_t tv_sec;
  long tv_usec;
};

__WASMCRT_BEGIN
int select(int, fd_set *, fd_set *, fd_set *, struct timeval *);
__WASMCRT_END
