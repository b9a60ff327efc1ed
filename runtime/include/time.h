#pragma once
#include <sys/types.h>
#include <wasmcrt/string_forms.h>
#include <wasmcrt/wide_time.h>
__WASMCRT_BEGIN

#ifdef __WASMCRT_UCRT__
#define CLOCKS_PER_SEC ((clock_t)1000)
#else
#define CLOCKS_PER_SEC ((clock_t)1000000)
#endif
#define CLK_TCK CLOCKS_PER_SEC

#define TIME_UTC 1
#define TIME_MONOTONIC 2
#define TIME_ACTIVE 3
#define TIME_THREAD_ACTIVE 4

#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
#define CLOCK_PROCESS_CPUTIME_ID 2
#define CLOCK_THREAD_CPUTIME_ID 3
#define CLOCK_MONOTONIC_RAW 4
#define CLOCK_REALTIME_COARSE 5
#define CLOCK_MONOTONIC_COARSE 6
#define CLOCK_BOOTTIME 7
#define TIMER_ABSTIME 1

struct tm {
  int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
#ifndef __WASMCRT_UCRT__
  long tm_gmtoff;
  const char *tm_zone;
#endif
};

struct _timespec32 {
  __time32_t tv_sec;
  long tv_nsec;
};

struct _timespec64 {
  __time64_t tv_sec;
  long tv_nsec;
};

clock_t clock(void);
time_t time(time_t *);
__time32_t _time32(__time32_t *);
__time64_t _time64(__time64_t *);
double difftime(time_t, time_t);
double _difftime32(__time32_t, __time32_t);
double _difftime64(__time64_t, __time64_t);
int timespec_get(struct timespec *, int);
int _timespec32_get(struct _timespec32 *, int);
int _timespec64_get(struct _timespec64 *, int);
int timespec_getres(struct timespec *, int);
int clock_gettime(clockid_t, struct timespec *);
int clock_getres(clockid_t, struct timespec *);
int nanosleep(const struct timespec *, struct timespec *);
int clock_nanosleep(clockid_t, int, const struct timespec *, struct timespec *);

struct tm *gmtime(const time_t *);
struct tm *_gmtime32(const __time32_t *);
struct tm *_gmtime64(const __time64_t *);
struct tm *gmtime_r(const time_t *, struct tm *);
errno_t _gmtime32_s(struct tm *, const __time32_t *);
errno_t _gmtime64_s(struct tm *, const __time64_t *);
struct tm *localtime(const time_t *);
struct tm *_localtime32(const __time32_t *);
struct tm *_localtime64(const __time64_t *);
struct tm *localtime_r(const time_t *, struct tm *);
errno_t _localtime32_s(struct tm *, const __time32_t *);
errno_t _localtime64_s(struct tm *, const __time64_t *);
#if defined(__WASMCRT_ANNEX_K_FORMS) || _CRT_USE_CONFORMING_ANNEX_K_TIME + 0
struct tm *gmtime_s(const time_t *, struct tm *) __WASMCRT_ALIAS(__annex_k_gmtime_s);
struct tm *localtime_s(const time_t *, struct tm *) __WASMCRT_ALIAS(__annex_k_localtime_s);
#else
errno_t gmtime_s(struct tm *, const time_t *);
errno_t localtime_s(struct tm *, const time_t *);
#endif

time_t mktime(struct tm *);
__time32_t _mktime32(struct tm *);
__time64_t _mktime64(struct tm *);
time_t timelocal(struct tm *);
time_t timegm(struct tm *);
time_t _mkgmtime(struct tm *);
__time32_t _mkgmtime32(struct tm *);
__time64_t _mkgmtime64(struct tm *);

char *asctime(const struct tm *);
char *asctime_r(const struct tm *, char *);
errno_t asctime_s(char *, rsize_t, const struct tm *);
char *ctime(const time_t *);
char *_ctime32(const __time32_t *);
char *_ctime64(const __time64_t *);
char *ctime_r(const time_t *, char *);
errno_t ctime_s(char *, rsize_t, const time_t *);
errno_t _ctime32_s(char *, size_t, const __time32_t *);
errno_t _ctime64_s(char *, size_t, const __time64_t *);
char *_strdate(char *);
char *_strtime(char *);
errno_t _strdate_s(char *, size_t);
errno_t _strtime_s(char *, size_t);
__WASMCRT_FOR_ARRAY_1(char, asctime_s, const struct tm *)
__WASMCRT_FOR_ARRAY_1(char, ctime_s, const time_t *)
__WASMCRT_FOR_ARRAY_1(char, _ctime32_s, const __time32_t *)
__WASMCRT_FOR_ARRAY_1(char, _ctime64_s, const __time64_t *)
__WASMCRT_FOR_ARRAY_0(char, _strdate_s)
__WASMCRT_FOR_ARRAY_0(char, _strtime_s)

size_t strftime(char *, size_t, const char *, const struct tm *);
size_t strftime_l(char *, size_t, const char *, const struct tm *, locale_t);
size_t _strftime_l(char *, size_t, const char *, const struct tm *, _locale_t);
char *strptime(const char *, const char *, struct tm *);
char *strptime_l(const char *, const char *, struct tm *, locale_t);

/* Variables, not macros: `timezone` is also a structure's tag and a member's name. */
extern long timezone, _timezone, _dstbias;
extern int daylight, _daylight;
extern char *tzname[2], *_tzname[2];

void tzset(void);
void _tzset(void);
errno_t _get_daylight(int *);
errno_t _get_dstbias(long *);
errno_t _get_timezone(long *);
errno_t _get_tzname(size_t *, char *, size_t, int);

__WASMCRT_END
