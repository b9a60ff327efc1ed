#pragma once
#include <wasmcrt/wide_classes.h>

__WASMCRT_BEGIN
int isalnum(int);
int isalpha(int);
int isblank(int);
int iscntrl(int);
int isdigit(int);
int isgraph(int);
int islower(int);
int isprint(int);
int ispunct(int);
int isspace(int);
int isupper(int);
int isxdigit(int);
int tolower(int);
int toupper(int);

int isalnum_l(int, locale_t);
int isalpha_l(int, locale_t);
int isblank_l(int, locale_t);
int iscntrl_l(int, locale_t);
int isdigit_l(int, locale_t);
int isgraph_l(int, locale_t);
int islower_l(int, locale_t);
int isprint_l(int, locale_t);
int ispunct_l(int, locale_t);
int isspace_l(int, locale_t);
int isupper_l(int, locale_t);
int isxdigit_l(int, locale_t);
int tolower_l(int, locale_t);
int toupper_l(int, locale_t);

int _isalnum_l(int, _locale_t);
int _isalpha_l(int, _locale_t);
int _isblank_l(int, _locale_t);
int _iscntrl_l(int, _locale_t);
int _isdigit_l(int, _locale_t);
int _isgraph_l(int, _locale_t);
int _islower_l(int, _locale_t);
int _isprint_l(int, _locale_t);
int _ispunct_l(int, _locale_t);
int _isspace_l(int, _locale_t);
int _isupper_l(int, _locale_t);
int _isxdigit_l(int, _locale_t);
int _tolower_l(int, _locale_t);
int _toupper_l(int, _locale_t);

int isascii(int);
int __isascii(int);
int toascii(int);
int __toascii(int);
int _tolower(int);
int _toupper(int);
int iscsym(int);
int __iscsym(int);
int iscsymf(int);
int __iscsymf(int);
int isleadbyte(int);
int _iscsym_l(int, _locale_t);
int _iscsymf_l(int, _locale_t);
int _isleadbyte_l(int, _locale_t);
int _isctype(int, int);
int _isctype_l(int, int, _locale_t);
__WASMCRT_END
