#pragma once
#include <sys/select.h>
#include <time.h>
__WASMCRT_BEGIN

struct timezone {
  int tz_minuteswest, tz_dsttime;
};

int gettimeofday(struct timeval *, void *);
int utimes(const char *, const struct timeval[2]);
int lutimes(const char *, const struct timeval[2]);
int futimes(int, const struct timeval[2]);

#define timerisset(time) ((time)->tv_sec != 0 || (time)->tv_usec != 0)
#define timerclear(time) ((time)->tv_sec = 0, (time)->tv_usec = 0)
#define timercmp(a, b, relation) \
  ((a)->tv_sec != (b)->tv_sec ? (a)->tv_sec relation (b)->tv_sec : (a)->tv_usec relation (b)->tv_usec)

#define __WASMCRT_TIMER_COMBINE(a, sign, b, result) \
  do { \
    long __microseconds = (a)->tv_usec sign (b)->tv_usec; \
    int __carry = (__microseconds >= 1000000) - (__microseconds < 0); \
    (result)->tv_sec = (a)->tv_sec sign (b)->tv_sec + __carry; \
    (result)->tv_usec = __microseconds - 1000000L * __carry; \
  } while (0)
#define timeradd(a, b, result) __WASMCRT_TIMER_COMBINE(a, +, b, result)
#define timersub(a, b, result) __WASMCRT_TIMER_COMBINE(a, -, b, result)

__WASMCRT_END
