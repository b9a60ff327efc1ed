#pragma once
#include <sys/types.h>
__WASMCRT_BEGIN

#define __WASMCRT_TIMEB(tag, time_type) \
  struct tag { \
    time_type time; \
    unsigned short millitm; \
    short timezone, dstflag; \
  }

__WASMCRT_TIMEB(timeb, time_t);
__WASMCRT_TIMEB(__timeb32, __time32_t);
__WASMCRT_TIMEB(__timeb64, __time64_t);
#define _timeb __timeb64

int ftime(struct timeb *);
void _ftime(struct _timeb *);
void _ftime32(struct __timeb32 *);
void _ftime64(struct __timeb64 *);
errno_t _ftime_s(struct _timeb *);
errno_t _ftime32_s(struct __timeb32 *);
errno_t _ftime64_s(struct __timeb64 *);

__WASMCRT_END
