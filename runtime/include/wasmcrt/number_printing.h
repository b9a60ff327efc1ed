#pragma once
#include <wasmcrt/base.h>

#define _CVTBUFSIZE 349

#define _MAX_ITOSTR_BASE16_COUNT 9
#define _MAX_ITOSTR_BASE10_COUNT 12
#define _MAX_ITOSTR_BASE8_COUNT 12
#define _MAX_ITOSTR_BASE2_COUNT 33
#define _MAX_LTOSTR_BASE16_COUNT 9
#define _MAX_LTOSTR_BASE10_COUNT 12
#define _MAX_LTOSTR_BASE8_COUNT 12
#define _MAX_LTOSTR_BASE2_COUNT 33
#define _MAX_ULTOSTR_BASE16_COUNT 9
#define _MAX_ULTOSTR_BASE10_COUNT 11
#define _MAX_ULTOSTR_BASE8_COUNT 12
#define _MAX_ULTOSTR_BASE2_COUNT 33
#define _MAX_I64TOSTR_BASE16_COUNT 17
#define _MAX_I64TOSTR_BASE10_COUNT 21
#define _MAX_I64TOSTR_BASE8_COUNT 23
#define _MAX_I64TOSTR_BASE2_COUNT 65
#define _MAX_U64TOSTR_BASE16_COUNT 17
#define _MAX_U64TOSTR_BASE10_COUNT 21
#define _MAX_U64TOSTR_BASE8_COUNT 23
#define _MAX_U64TOSTR_BASE2_COUNT 65

__WASMCRT_BEGIN

char *_itoa(int, char *, int);
errno_t _itoa_s(int, char *, size_t, int);
char *_ltoa(long, char *, int);
errno_t _ltoa_s(long, char *, size_t, int);
char *_ultoa(unsigned long, char *, int);
errno_t _ultoa_s(unsigned long, char *, size_t, int);
char *_i64toa(long long, char *, int);
errno_t _i64toa_s(long long, char *, size_t, int);
char *_ui64toa(unsigned long long, char *, int);
errno_t _ui64toa_s(unsigned long long, char *, size_t, int);
wchar_t *_itow(int, wchar_t *, int);
errno_t _itow_s(int, wchar_t *, size_t, int);
wchar_t *_ltow(long, wchar_t *, int);
errno_t _ltow_s(long, wchar_t *, size_t, int);
wchar_t *_ultow(unsigned long, wchar_t *, int);
errno_t _ultow_s(unsigned long, wchar_t *, size_t, int);
wchar_t *_i64tow(long long, wchar_t *, int);
errno_t _i64tow_s(long long, wchar_t *, size_t, int);
wchar_t *_ui64tow(unsigned long long, wchar_t *, int);
errno_t _ui64tow_s(unsigned long long, wchar_t *, size_t, int);
char *itoa(int, char *, int);
char *ltoa(long, char *, int);
char *ultoa(unsigned long, char *, int);

char *_ecvt(double, int, int *, int *);
char *_fcvt(double, int, int *, int *);
char *_gcvt(double, int, char *);
errno_t _ecvt_s(char *, size_t, double, int, int *, int *);
errno_t _fcvt_s(char *, size_t, double, int, int *, int *);
errno_t _gcvt_s(char *, size_t, double, int);
char *ecvt(double, int, int *, int *);
char *fcvt(double, int, int *, int *);
char *gcvt(double, int, char *);

int strfromd(char *, size_t, const char *, double);
int strfromf(char *, size_t, const char *, float);
int strfroml(char *, size_t, const char *, long double);

__WASMCRT_END

#ifdef __cplusplus
#define __WASMCRT_INTEGER_TO_ARRAY(name, integer, type) \
  extern "C++" template <size_t __size> inline errno_t name(integer __value, type (&__to)[__size], int __radix) { \
    return name(__value, __to, __size, __radix); \
  }
#define __WASMCRT_DIGITS_TO_ARRAY(name) \
  extern "C++" template <size_t __size> \
  inline errno_t name(char (&__to)[__size], double __value, int __count, int *__point, int *__sign) { \
    return name(__to, __size, __value, __count, __point, __sign); \
  }
__WASMCRT_INTEGER_TO_ARRAY(_itoa_s, int, char)
__WASMCRT_INTEGER_TO_ARRAY(_ltoa_s, long, char)
__WASMCRT_INTEGER_TO_ARRAY(_ultoa_s, unsigned long, char)
__WASMCRT_INTEGER_TO_ARRAY(_i64toa_s, long long, char)
__WASMCRT_INTEGER_TO_ARRAY(_ui64toa_s, unsigned long long, char)
__WASMCRT_INTEGER_TO_ARRAY(_itow_s, int, wchar_t)
__WASMCRT_INTEGER_TO_ARRAY(_ltow_s, long, wchar_t)
__WASMCRT_INTEGER_TO_ARRAY(_ultow_s, unsigned long, wchar_t)
__WASMCRT_INTEGER_TO_ARRAY(_i64tow_s, long long, wchar_t)
__WASMCRT_INTEGER_TO_ARRAY(_ui64tow_s, unsigned long long, wchar_t)
__WASMCRT_DIGITS_TO_ARRAY(_ecvt_s)
__WASMCRT_DIGITS_TO_ARRAY(_fcvt_s)
extern "C++" template <size_t __size> inline errno_t _gcvt_s(char (&__to)[__size], double __value, int __count) {
  return _gcvt_s(__to, __size, __value, __count);
}
#endif
