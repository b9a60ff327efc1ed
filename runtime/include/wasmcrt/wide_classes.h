#pragma once
#include <wasmcrt/base.h>

/* Masks for _isctype and iswctype. */
#define _UPPER 0x1
#define _LOWER 0x2
#define _DIGIT 0x4
#define _SPACE 0x8
#define _PUNCT 0x10
#define _CONTROL 0x20
#define _BLANK 0x40
#define _HEX 0x80
#define _ALPHA (0x100 | _UPPER | _LOWER)
#define _LEADBYTE 0x8000

#ifdef __WASMCRT_UCRT__
typedef unsigned short wctype_t;
#else
typedef unsigned long wctype_t;
#endif

__WASMCRT_BEGIN
int iswalnum(wint_t);
int iswalpha(wint_t);
int iswblank(wint_t);
int iswcntrl(wint_t);
int iswdigit(wint_t);
int iswgraph(wint_t);
int iswlower(wint_t);
int iswprint(wint_t);
int iswpunct(wint_t);
int iswspace(wint_t);
int iswupper(wint_t);
int iswxdigit(wint_t);
int iswctype(wint_t, wctype_t);
wint_t towlower(wint_t);
wint_t towupper(wint_t);

int iswalnum_l(wint_t, locale_t);
int iswalpha_l(wint_t, locale_t);
int iswblank_l(wint_t, locale_t);
int iswcntrl_l(wint_t, locale_t);
int iswdigit_l(wint_t, locale_t);
int iswgraph_l(wint_t, locale_t);
int iswlower_l(wint_t, locale_t);
int iswprint_l(wint_t, locale_t);
int iswpunct_l(wint_t, locale_t);
int iswspace_l(wint_t, locale_t);
int iswupper_l(wint_t, locale_t);
int iswxdigit_l(wint_t, locale_t);
int iswctype_l(wint_t, wctype_t, locale_t);
wint_t towlower_l(wint_t, locale_t);
wint_t towupper_l(wint_t, locale_t);

int _iswalnum_l(wint_t, _locale_t);
int _iswalpha_l(wint_t, _locale_t);
int _iswblank_l(wint_t, _locale_t);
int _iswcntrl_l(wint_t, _locale_t);
int _iswdigit_l(wint_t, _locale_t);
int _iswgraph_l(wint_t, _locale_t);
int _iswlower_l(wint_t, _locale_t);
int _iswprint_l(wint_t, _locale_t);
int _iswpunct_l(wint_t, _locale_t);
int _iswspace_l(wint_t, _locale_t);
int _iswupper_l(wint_t, _locale_t);
int _iswxdigit_l(wint_t, _locale_t);
int _iswctype_l(wint_t, wctype_t, _locale_t);
wint_t _towlower_l(wint_t, _locale_t);
wint_t _towupper_l(wint_t, _locale_t);

wctype_t wctype(const char *);
wctype_t wctype_l(const char *, locale_t);
int is_wctype(wint_t, wctype_t);
int iswascii(wint_t);
int __iswcsym(wint_t);
int __iswcsymf(wint_t);
int _iswcsym_l(wint_t, _locale_t);
int _iswcsymf_l(wint_t, _locale_t);
int wcwidth(wchar_t);
int wcswidth(const wchar_t *, size_t);
__WASMCRT_END
