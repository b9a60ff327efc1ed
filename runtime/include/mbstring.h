#pragma once
#include <mbctype.h>
#include <wasmcrt/collation.h>
#include <wasmcrt/string_forms.h>

__WASMCRT_BEGIN
int _ismbcalnum(unsigned);
int _ismbcalnum_l(unsigned, _locale_t);
int _ismbcalpha(unsigned);
int _ismbcalpha_l(unsigned, _locale_t);
int _ismbcblank(unsigned);
int _ismbcblank_l(unsigned, _locale_t);
int _ismbcdigit(unsigned);
int _ismbcdigit_l(unsigned, _locale_t);
int _ismbcgraph(unsigned);
int _ismbcgraph_l(unsigned, _locale_t);
int _ismbchira(unsigned);
int _ismbchira_l(unsigned, _locale_t);
int _ismbckata(unsigned);
int _ismbckata_l(unsigned, _locale_t);
int _ismbcl0(unsigned);
int _ismbcl0_l(unsigned, _locale_t);
int _ismbcl1(unsigned);
int _ismbcl1_l(unsigned, _locale_t);
int _ismbcl2(unsigned);
int _ismbcl2_l(unsigned, _locale_t);
int _ismbclegal(unsigned);
int _ismbclegal_l(unsigned, _locale_t);
int _ismbclower(unsigned);
int _ismbclower_l(unsigned, _locale_t);
int _ismbcprint(unsigned);
int _ismbcprint_l(unsigned, _locale_t);
int _ismbcpunct(unsigned);
int _ismbcpunct_l(unsigned, _locale_t);
int _ismbcspace(unsigned);
int _ismbcspace_l(unsigned, _locale_t);
int _ismbcsymbol(unsigned);
int _ismbcsymbol_l(unsigned, _locale_t);
int _ismbcupper(unsigned);
int _ismbcupper_l(unsigned, _locale_t);

unsigned _mbbtombc(unsigned);
unsigned _mbbtombc_l(unsigned, _locale_t);
unsigned _mbcjistojms(unsigned);
unsigned _mbcjistojms_l(unsigned, _locale_t);
unsigned _mbcjmstojis(unsigned);
unsigned _mbcjmstojis_l(unsigned, _locale_t);
unsigned _mbctohira(unsigned);
unsigned _mbctohira_l(unsigned, _locale_t);
unsigned _mbctokata(unsigned);
unsigned _mbctokata_l(unsigned, _locale_t);
unsigned _mbctolower(unsigned);
unsigned _mbctolower_l(unsigned, _locale_t);
unsigned _mbctombb(unsigned);
unsigned _mbctombb_l(unsigned, _locale_t);
unsigned _mbctoupper(unsigned);
unsigned _mbctoupper_l(unsigned, _locale_t);

int _mbbtype(unsigned char, int);
int _mbbtype_l(unsigned char, int, _locale_t);
int _mbsbtype(const unsigned char *, size_t);
int _mbsbtype_l(const unsigned char *, size_t, _locale_t);
size_t _mbclen(const unsigned char *);
size_t _mbclen_l(const unsigned char *, _locale_t);
size_t _mbslen(const unsigned char *);
size_t _mbslen_l(const unsigned char *, _locale_t);
size_t _mbsnlen(const unsigned char *, size_t);
size_t _mbsnlen_l(const unsigned char *, size_t, _locale_t);
size_t _mbsnbcnt(const unsigned char *, size_t);
size_t _mbsnbcnt_l(const unsigned char *, size_t, _locale_t);
size_t _mbsnccnt(const unsigned char *, size_t);
size_t _mbsnccnt_l(const unsigned char *, size_t, _locale_t);
unsigned _mbsnextc(const unsigned char *);
unsigned _mbsnextc_l(const unsigned char *, _locale_t);
unsigned char *_mbsinc(const unsigned char *);
unsigned char *_mbsinc_l(const unsigned char *, _locale_t);
unsigned char *_mbsninc(const unsigned char *, size_t);
unsigned char *_mbsninc_l(const unsigned char *, size_t, _locale_t);
unsigned char *_mbsdec(const unsigned char *, const unsigned char *);
unsigned char *_mbsdec_l(const unsigned char *, const unsigned char *, _locale_t);

int _mbscmp(const unsigned char *, const unsigned char *);
int _mbscmp_l(const unsigned char *, const unsigned char *, _locale_t);
int _mbsicmp(const unsigned char *, const unsigned char *);
int _mbsicmp_l(const unsigned char *, const unsigned char *, _locale_t);
int _mbsncmp(const unsigned char *, const unsigned char *, size_t);
int _mbsncmp_l(const unsigned char *, const unsigned char *, size_t, _locale_t);
int _mbsnicmp(const unsigned char *, const unsigned char *, size_t);
int _mbsnicmp_l(const unsigned char *, const unsigned char *, size_t, _locale_t);
int _mbsnbcmp(const unsigned char *, const unsigned char *, size_t);
int _mbsnbcmp_l(const unsigned char *, const unsigned char *, size_t, _locale_t);
int _mbsnbicmp(const unsigned char *, const unsigned char *, size_t);
int _mbsnbicmp_l(const unsigned char *, const unsigned char *, size_t, _locale_t);
int _mbscoll(const unsigned char *, const unsigned char *);
int _mbscoll_l(const unsigned char *, const unsigned char *, _locale_t);
int _mbsicoll(const unsigned char *, const unsigned char *);
int _mbsicoll_l(const unsigned char *, const unsigned char *, _locale_t);
int _mbsncoll(const unsigned char *, const unsigned char *, size_t);
int _mbsncoll_l(const unsigned char *, const unsigned char *, size_t, _locale_t);
int _mbsnicoll(const unsigned char *, const unsigned char *, size_t);
int _mbsnicoll_l(const unsigned char *, const unsigned char *, size_t, _locale_t);
int _mbsnbcoll(const unsigned char *, const unsigned char *, size_t);
int _mbsnbcoll_l(const unsigned char *, const unsigned char *, size_t, _locale_t);
int _mbsnbicoll(const unsigned char *, const unsigned char *, size_t);
int _mbsnbicoll_l(const unsigned char *, const unsigned char *, size_t, _locale_t);

unsigned char *_mbschr(const unsigned char *, unsigned);
unsigned char *_mbschr_l(const unsigned char *, unsigned, _locale_t);
unsigned char *_mbsrchr(const unsigned char *, unsigned);
unsigned char *_mbsrchr_l(const unsigned char *, unsigned, _locale_t);
unsigned char *_mbsstr(const unsigned char *, const unsigned char *);
unsigned char *_mbsstr_l(const unsigned char *, const unsigned char *, _locale_t);
unsigned char *_mbspbrk(const unsigned char *, const unsigned char *);
unsigned char *_mbspbrk_l(const unsigned char *, const unsigned char *, _locale_t);
unsigned char *_mbsspnp(const unsigned char *, const unsigned char *);
unsigned char *_mbsspnp_l(const unsigned char *, const unsigned char *, _locale_t);
size_t _mbsspn(const unsigned char *, const unsigned char *);
size_t _mbsspn_l(const unsigned char *, const unsigned char *, _locale_t);
size_t _mbscspn(const unsigned char *, const unsigned char *);
size_t _mbscspn_l(const unsigned char *, const unsigned char *, _locale_t);
unsigned char *_mbstok(unsigned char *, const unsigned char *);
unsigned char *_mbstok_l(unsigned char *, const unsigned char *, _locale_t);
unsigned char *_mbstok_s(unsigned char *, const unsigned char *, unsigned char **);
unsigned char *_mbstok_s_l(unsigned char *, const unsigned char *, unsigned char **, _locale_t);

unsigned char *_mbscpy(unsigned char *, const unsigned char *);
unsigned char *_mbscat(unsigned char *, const unsigned char *);
unsigned char *_mbsdup(const unsigned char *);
void _mbccpy(unsigned char *, const unsigned char *);
void _mbccpy_l(unsigned char *, const unsigned char *, _locale_t);
unsigned char *_mbsncpy(unsigned char *, const unsigned char *, size_t);
unsigned char *_mbsncpy_l(unsigned char *, const unsigned char *, size_t, _locale_t);
unsigned char *_mbsnbcpy(unsigned char *, const unsigned char *, size_t);
unsigned char *_mbsnbcpy_l(unsigned char *, const unsigned char *, size_t, _locale_t);
unsigned char *_mbsncat(unsigned char *, const unsigned char *, size_t);
unsigned char *_mbsncat_l(unsigned char *, const unsigned char *, size_t, _locale_t);
unsigned char *_mbsnbcat(unsigned char *, const unsigned char *, size_t);
unsigned char *_mbsnbcat_l(unsigned char *, const unsigned char *, size_t, _locale_t);
unsigned char *_mbslwr(unsigned char *);
unsigned char *_mbslwr_l(unsigned char *, _locale_t);
unsigned char *_mbsupr(unsigned char *);
unsigned char *_mbsupr_l(unsigned char *, _locale_t);
unsigned char *_mbsrev(unsigned char *);
unsigned char *_mbsrev_l(unsigned char *, _locale_t);
unsigned char *_mbsset(unsigned char *, unsigned);
unsigned char *_mbsset_l(unsigned char *, unsigned, _locale_t);
unsigned char *_mbsnset(unsigned char *, unsigned, size_t);
unsigned char *_mbsnset_l(unsigned char *, unsigned, size_t, _locale_t);
unsigned char *_mbsnbset(unsigned char *, unsigned, size_t);
unsigned char *_mbsnbset_l(unsigned char *, unsigned, size_t, _locale_t);

errno_t _mbccpy_s(unsigned char *, size_t, int *, const unsigned char *);
errno_t _mbccpy_s_l(unsigned char *, size_t, int *, const unsigned char *, _locale_t);
errno_t _mbscpy_s(unsigned char *, size_t, const unsigned char *);
errno_t _mbscpy_s_l(unsigned char *, size_t, const unsigned char *, _locale_t);
errno_t _mbscat_s(unsigned char *, size_t, const unsigned char *);
errno_t _mbscat_s_l(unsigned char *, size_t, const unsigned char *, _locale_t);
errno_t _mbsncpy_s(unsigned char *, size_t, const unsigned char *, size_t);
errno_t _mbsncpy_s_l(unsigned char *, size_t, const unsigned char *, size_t, _locale_t);
errno_t _mbsnbcpy_s(unsigned char *, size_t, const unsigned char *, size_t);
errno_t _mbsnbcpy_s_l(unsigned char *, size_t, const unsigned char *, size_t, _locale_t);
errno_t _mbsncat_s(unsigned char *, size_t, const unsigned char *, size_t);
errno_t _mbsncat_s_l(unsigned char *, size_t, const unsigned char *, size_t, _locale_t);
errno_t _mbsnbcat_s(unsigned char *, size_t, const unsigned char *, size_t);
errno_t _mbsnbcat_s_l(unsigned char *, size_t, const unsigned char *, size_t, _locale_t);
errno_t _mbslwr_s(unsigned char *, size_t);
errno_t _mbslwr_s_l(unsigned char *, size_t, _locale_t);
errno_t _mbsupr_s(unsigned char *, size_t);
errno_t _mbsupr_s_l(unsigned char *, size_t, _locale_t);
errno_t _mbsset_s(unsigned char *, size_t, unsigned);
errno_t _mbsset_s_l(unsigned char *, size_t, unsigned, _locale_t);
errno_t _mbsnset_s(unsigned char *, size_t, unsigned, size_t);
errno_t _mbsnset_s_l(unsigned char *, size_t, unsigned, size_t, _locale_t);
errno_t _mbsnbset_s(unsigned char *, size_t, unsigned, size_t);
errno_t _mbsnbset_s_l(unsigned char *, size_t, unsigned, size_t, _locale_t);
__WASMCRT_END

__WASMCRT_FOR_ARRAY_2(unsigned char, _mbccpy_s, int *, const unsigned char *)
__WASMCRT_FOR_ARRAY_3(unsigned char, _mbccpy_s_l, int *, const unsigned char *, _locale_t)
__WASMCRT_FOR_ARRAY_1(unsigned char, _mbscpy_s, const unsigned char *)
__WASMCRT_FOR_ARRAY_2(unsigned char, _mbscpy_s_l, const unsigned char *, _locale_t)
__WASMCRT_FOR_ARRAY_1(unsigned char, _mbscat_s, const unsigned char *)
__WASMCRT_FOR_ARRAY_2(unsigned char, _mbscat_s_l, const unsigned char *, _locale_t)
__WASMCRT_FOR_ARRAY_2(unsigned char, _mbsncpy_s, const unsigned char *, size_t)
__WASMCRT_FOR_ARRAY_3(unsigned char, _mbsncpy_s_l, const unsigned char *, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_2(unsigned char, _mbsnbcpy_s, const unsigned char *, size_t)
__WASMCRT_FOR_ARRAY_3(unsigned char, _mbsnbcpy_s_l, const unsigned char *, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_2(unsigned char, _mbsncat_s, const unsigned char *, size_t)
__WASMCRT_FOR_ARRAY_3(unsigned char, _mbsncat_s_l, const unsigned char *, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_2(unsigned char, _mbsnbcat_s, const unsigned char *, size_t)
__WASMCRT_FOR_ARRAY_3(unsigned char, _mbsnbcat_s_l, const unsigned char *, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_0(unsigned char, _mbslwr_s)
__WASMCRT_FOR_ARRAY_1(unsigned char, _mbslwr_s_l, _locale_t)
__WASMCRT_FOR_ARRAY_0(unsigned char, _mbsupr_s)
__WASMCRT_FOR_ARRAY_1(unsigned char, _mbsupr_s_l, _locale_t)
__WASMCRT_FOR_ARRAY_1(unsigned char, _mbsset_s, unsigned)
__WASMCRT_FOR_ARRAY_2(unsigned char, _mbsset_s_l, unsigned, _locale_t)
__WASMCRT_FOR_ARRAY_2(unsigned char, _mbsnset_s, unsigned, size_t)
__WASMCRT_FOR_ARRAY_3(unsigned char, _mbsnset_s_l, unsigned, size_t, _locale_t)
__WASMCRT_FOR_ARRAY_2(unsigned char, _mbsnbset_s, unsigned, size_t)
__WASMCRT_FOR_ARRAY_3(unsigned char, _mbsnbset_s_l, unsigned, size_t, _locale_t)
