/* The _mbs functions again, for char in place of unsigned char, which is what TCHAR is. */
#pragma once
#include <mbstring.h>

__WASMCRT_BEGIN
void __char_mbccpy(char *, const char *) __WASMCRT_ALIAS(_mbccpy);
void __char_mbccpy_l(char *, const char *, _locale_t) __WASMCRT_ALIAS(_mbccpy_l);
errno_t __char_mbccpy_s(char *, size_t, int *, const char *) __WASMCRT_ALIAS(_mbccpy_s);
errno_t __char_mbccpy_s_l(char *, size_t, int *, const char *, _locale_t) __WASMCRT_ALIAS(_mbccpy_s_l);
size_t __char_mbclen(const char *) __WASMCRT_ALIAS(_mbclen);
errno_t __char_mbscat_s(char *, size_t, const char *) __WASMCRT_ALIAS(_mbscat_s);
char *__char_mbschr(const char *, unsigned) __WASMCRT_ALIAS(_mbschr);
int __char_mbscmp(const char *, const char *) __WASMCRT_ALIAS(_mbscmp);
int __char_mbscoll(const char *, const char *) __WASMCRT_ALIAS(_mbscoll);
int __char_mbscoll_l(const char *, const char *, _locale_t) __WASMCRT_ALIAS(_mbscoll_l);
errno_t __char_mbscpy_s(char *, size_t, const char *) __WASMCRT_ALIAS(_mbscpy_s);
size_t __char_mbscspn(const char *, const char *) __WASMCRT_ALIAS(_mbscspn);
char *__char_mbsdec(const char *, const char *) __WASMCRT_ALIAS(_mbsdec);
int __char_mbsicmp(const char *, const char *) __WASMCRT_ALIAS(_mbsicmp);
int __char_mbsicmp_l(const char *, const char *, _locale_t) __WASMCRT_ALIAS(_mbsicmp_l);
int __char_mbsicoll(const char *, const char *) __WASMCRT_ALIAS(_mbsicoll);
int __char_mbsicoll_l(const char *, const char *, _locale_t) __WASMCRT_ALIAS(_mbsicoll_l);
char *__char_mbsinc(const char *) __WASMCRT_ALIAS(_mbsinc);
size_t __char_mbslen(const char *) __WASMCRT_ALIAS(_mbslen);
size_t __char_mbslen_l(const char *, _locale_t) __WASMCRT_ALIAS(_mbslen_l);
char *__char_mbslwr(char *) __WASMCRT_ALIAS(_mbslwr);
char *__char_mbslwr_l(char *, _locale_t) __WASMCRT_ALIAS(_mbslwr_l);
errno_t __char_mbslwr_s(char *, size_t) __WASMCRT_ALIAS(_mbslwr_s);
errno_t __char_mbslwr_s_l(char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbslwr_s_l);
char *__char_mbsnbcat(char *, const char *, size_t) __WASMCRT_ALIAS(_mbsnbcat);
char *__char_mbsnbcat_l(char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnbcat_l);
errno_t __char_mbsnbcat_s(char *, size_t, const char *, size_t) __WASMCRT_ALIAS(_mbsnbcat_s);
errno_t __char_mbsnbcat_s_l(char *, size_t, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnbcat_s_l);
int __char_mbsnbcmp(const char *, const char *, size_t) __WASMCRT_ALIAS(_mbsnbcmp);
size_t __char_mbsnbcnt(const char *, size_t) __WASMCRT_ALIAS(_mbsnbcnt);
int __char_mbsnbcoll(const char *, const char *, size_t) __WASMCRT_ALIAS(_mbsnbcoll);
int __char_mbsnbcoll_l(const char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnbcoll_l);
char *__char_mbsnbcpy(char *, const char *, size_t) __WASMCRT_ALIAS(_mbsnbcpy);
char *__char_mbsnbcpy_l(char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnbcpy_l);
errno_t __char_mbsnbcpy_s(char *, size_t, const char *, size_t) __WASMCRT_ALIAS(_mbsnbcpy_s);
errno_t __char_mbsnbcpy_s_l(char *, size_t, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnbcpy_s_l);
int __char_mbsnbicmp(const char *, const char *, size_t) __WASMCRT_ALIAS(_mbsnbicmp);
int __char_mbsnbicmp_l(const char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnbicmp_l);
int __char_mbsnbicoll(const char *, const char *, size_t) __WASMCRT_ALIAS(_mbsnbicoll);
int __char_mbsnbicoll_l(const char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnbicoll_l);
char *__char_mbsnbset(char *, unsigned, size_t) __WASMCRT_ALIAS(_mbsnbset);
char *__char_mbsnbset_l(char *, unsigned, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnbset_l);
errno_t __char_mbsnbset_s(char *, size_t, unsigned, size_t) __WASMCRT_ALIAS(_mbsnbset_s);
errno_t __char_mbsnbset_s_l(char *, size_t, unsigned, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnbset_s_l);
char *__char_mbsncat(char *, const char *, size_t) __WASMCRT_ALIAS(_mbsncat);
char *__char_mbsncat_l(char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsncat_l);
errno_t __char_mbsncat_s(char *, size_t, const char *, size_t) __WASMCRT_ALIAS(_mbsncat_s);
errno_t __char_mbsncat_s_l(char *, size_t, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsncat_s_l);
size_t __char_mbsnccnt(const char *, size_t) __WASMCRT_ALIAS(_mbsnccnt);
int __char_mbsncmp(const char *, const char *, size_t) __WASMCRT_ALIAS(_mbsncmp);
int __char_mbsncoll(const char *, const char *, size_t) __WASMCRT_ALIAS(_mbsncoll);
int __char_mbsncoll_l(const char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsncoll_l);
char *__char_mbsncpy(char *, const char *, size_t) __WASMCRT_ALIAS(_mbsncpy);
char *__char_mbsncpy_l(char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsncpy_l);
errno_t __char_mbsncpy_s(char *, size_t, const char *, size_t) __WASMCRT_ALIAS(_mbsncpy_s);
errno_t __char_mbsncpy_s_l(char *, size_t, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsncpy_s_l);
unsigned __char_mbsnextc(const char *) __WASMCRT_ALIAS(_mbsnextc);
int __char_mbsnicmp(const char *, const char *, size_t) __WASMCRT_ALIAS(_mbsnicmp);
int __char_mbsnicmp_l(const char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnicmp_l);
int __char_mbsnicoll(const char *, const char *, size_t) __WASMCRT_ALIAS(_mbsnicoll);
int __char_mbsnicoll_l(const char *, const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnicoll_l);
char *__char_mbsninc(const char *, size_t) __WASMCRT_ALIAS(_mbsninc);
size_t __char_mbsnlen(const char *, size_t) __WASMCRT_ALIAS(_mbsnlen);
size_t __char_mbsnlen_l(const char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnlen_l);
char *__char_mbsnset(char *, unsigned, size_t) __WASMCRT_ALIAS(_mbsnset);
char *__char_mbsnset_l(char *, unsigned, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnset_l);
errno_t __char_mbsnset_s(char *, size_t, unsigned, size_t) __WASMCRT_ALIAS(_mbsnset_s);
errno_t __char_mbsnset_s_l(char *, size_t, unsigned, size_t, _locale_t) __WASMCRT_ALIAS(_mbsnset_s_l);
char *__char_mbspbrk(const char *, const char *) __WASMCRT_ALIAS(_mbspbrk);
char *__char_mbsrchr(const char *, unsigned) __WASMCRT_ALIAS(_mbsrchr);
char *__char_mbsrev(char *) __WASMCRT_ALIAS(_mbsrev);
char *__char_mbsset(char *, unsigned) __WASMCRT_ALIAS(_mbsset);
char *__char_mbsset_l(char *, unsigned, _locale_t) __WASMCRT_ALIAS(_mbsset_l);
errno_t __char_mbsset_s(char *, size_t, unsigned) __WASMCRT_ALIAS(_mbsset_s);
errno_t __char_mbsset_s_l(char *, size_t, unsigned, _locale_t) __WASMCRT_ALIAS(_mbsset_s_l);
size_t __char_mbsspn(const char *, const char *) __WASMCRT_ALIAS(_mbsspn);
char *__char_mbsspnp(const char *, const char *) __WASMCRT_ALIAS(_mbsspnp);
char *__char_mbsstr(const char *, const char *) __WASMCRT_ALIAS(_mbsstr);
char *__char_mbstok(char *, const char *) __WASMCRT_ALIAS(_mbstok);
char *__char_mbstok_l(char *, const char *, _locale_t) __WASMCRT_ALIAS(_mbstok_l);
char *__char_mbstok_s(char *, const char *, char **) __WASMCRT_ALIAS(_mbstok_s);
char *__char_mbstok_s_l(char *, const char *, char **, _locale_t) __WASMCRT_ALIAS(_mbstok_s_l);
char *__char_mbsupr(char *) __WASMCRT_ALIAS(_mbsupr);
char *__char_mbsupr_l(char *, _locale_t) __WASMCRT_ALIAS(_mbsupr_l);
errno_t __char_mbsupr_s(char *, size_t) __WASMCRT_ALIAS(_mbsupr_s);
errno_t __char_mbsupr_s_l(char *, size_t, _locale_t) __WASMCRT_ALIAS(_mbsupr_s_l);
__WASMCRT_END

__WASMCRT_FOR_ARRAY_2(char, __char_mbccpy_s, int *, const char *)
__WASMCRT_FOR_ARRAY_3(char, __char_mbccpy_s_l, int *, const char *, _locale_t)
__WASMCRT_FOR_ARRAY_1(char, __char_mbscat_s, const char *)
__WASMCRT_FOR_ARRAY_1(char, __char_mbscpy_s, const char *)
__WASMCRT_FOR_ARRAY_0(char, __char_mbslwr_s)
__WASMCRT_FOR_ARRAY_1(char, __char_mbslwr_s_l, _locale_t)
__WASMCRT_FOR_ARRAY_2(char, __char_mbsnbcat_s, const char *, size_t)
__WASMCRT_FOR_ARRAY_3(char, __char_mbsnbcat_s_l, const char *, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_2(char, __char_mbsnbcpy_s, const char *, size_t)
__WASMCRT_FOR_ARRAY_3(char, __char_mbsnbcpy_s_l, const char *, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_2(char, __char_mbsnbset_s, unsigned, size_t)
__WASMCRT_FOR_ARRAY_3(char, __char_mbsnbset_s_l, unsigned, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_2(char, __char_mbsncat_s, const char *, size_t)
__WASMCRT_FOR_ARRAY_3(char, __char_mbsncat_s_l, const char *, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_2(char, __char_mbsncpy_s, const char *, size_t)
__WASMCRT_FOR_ARRAY_3(char, __char_mbsncpy_s_l, const char *, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_2(char, __char_mbsnset_s, unsigned, size_t)
__WASMCRT_FOR_ARRAY_3(char, __char_mbsnset_s_l, unsigned, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_1(char, __char_mbsset_s, unsigned)
__WASMCRT_FOR_ARRAY_2(char, __char_mbsset_s_l, unsigned, _locale_t)
__WASMCRT_FOR_ARRAY_0(char, __char_mbsupr_s)
__WASMCRT_FOR_ARRAY_1(char, __char_mbsupr_s_l, _locale_t)
