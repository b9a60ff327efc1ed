/* What char and wchar_t need to match the _mbs functions. As on Windows, these are inline and ignore the locale. */
#pragma once
#include <string.h>
#include <wchar.h>

#define __WASMCRT_STAND_IN static __inline__ __attribute__((__unused__))

#define __WASMCRT_STAND_INS(T, family, next_token) \
  __WASMCRT_STAND_IN T *_##family##dec(const T *__start, const T *__at) { return __start < __at ? (T *)__at - 1 : 0; } \
  __WASMCRT_STAND_IN T *_##family##inc(const T *__at) { return (T *)__at + 1; } \
  __WASMCRT_STAND_IN T *_##family##ninc(const T *__at, size_t __count) { return (T *)__at + __count; } \
  __WASMCRT_STAND_IN size_t _##family##ncnt(const T *__text, size_t __most) { return family##nlen(__text, __most); } \
  __WASMCRT_STAND_IN T *_##family##spnp(const T *__text, const T *__set) { \
    __text += family##spn(__text, __set); \
    return *__text ? (T *)__text : 0; \
  } \
  __WASMCRT_STAND_IN T *_##family##ncat_l(T *__to, const T *__from, size_t __count, _locale_t __locale) { \
    return (void)__locale, family##ncat(__to, __from, __count); \
  } \
  __WASMCRT_STAND_IN T *_##family##ncpy_l(T *__to, const T *__from, size_t __count, _locale_t __locale) { \
    return (void)__locale, family##ncpy(__to, __from, __count); \
  } \
  __WASMCRT_STAND_IN T *_##family##set_l(T *__text, int __fill, _locale_t __locale) { \
    return (void)__locale, _##family##set(__text, (T)__fill); \
  } \
  __WASMCRT_STAND_IN T *_##family##nset_l(T *__text, int __fill, size_t __count, _locale_t __locale) { \
    return (void)__locale, _##family##nset(__text, (T)__fill, __count); \
  } \
  __WASMCRT_STAND_IN T *_##family##tok_l(T *__text, const T *__set, _locale_t __locale) { \
    return (void)__locale, next_token(__text, __set); \
  } \
  __WASMCRT_STAND_IN errno_t _##family##ncat_s_l(T *__to, size_t __size, const T *__from, size_t __count, \
                                                 _locale_t __locale) { \
    return (void)__locale, family##ncat_s(__to, __size, __from, __count); \
  } \
  __WASMCRT_STAND_IN errno_t _##family##ncpy_s_l(T *__to, size_t __size, const T *__from, size_t __count, \
                                                 _locale_t __locale) { \
    return (void)__locale, family##ncpy_s(__to, __size, __from, __count); \
  } \
  __WASMCRT_STAND_IN errno_t _##family##set_s_l(T *__text, size_t __size, int __fill, _locale_t __locale) { \
    return (void)__locale, _##family##set_s(__text, __size, (T)__fill); \
  } \
  __WASMCRT_STAND_IN errno_t _##family##nset_s_l(T *__text, size_t __size, int __fill, size_t __count, \
                                                 _locale_t __locale) { \
    return (void)__locale, _##family##nset_s(__text, __size, (T)__fill, __count); \
  } \
  __WASMCRT_STAND_IN T *_##family##tok_s_l(T *__text, const T *__set, T **__rest, _locale_t __locale) { \
    return (void)__locale, __wasmcrt_##family##tok_s(__text, __set, __rest); \
  } \
  __WASMCRT_FOR_ARRAY_3(T, _##family##ncat_s_l, const T *, size_t, _locale_t) \
  __WASMCRT_FOR_ARRAY_3(T, _##family##ncpy_s_l, const T *, size_t, _locale_t) \
  __WASMCRT_FOR_ARRAY_2(T, _##family##set_s_l, int, _locale_t) \
  __WASMCRT_FOR_ARRAY_3(T, _##family##nset_s_l, int, size_t, _locale_t)

__WASMCRT_BEGIN
/* Microsoft's forms, also where the plain names are Annex K's. */
char *__wasmcrt_strtok_s(char *, const char *, char **) __WASMCRT_ALIAS(strtok_s);
wchar_t *__wasmcrt_wcstok_s(wchar_t *, const wchar_t *, wchar_t **) __WASMCRT_ALIAS(wcstok_s);
__WASMCRT_END

__WASMCRT_STAND_INS(char, str, strtok)
__WASMCRT_STAND_INS(wchar_t, wcs, _wcstok)
__WASMCRT_STAND_IN unsigned _strnextc(const char *__at) { return (unsigned char)*__at; }
__WASMCRT_STAND_IN unsigned _wcsnextc(const wchar_t *__at) { return (unsigned)*__at; }
