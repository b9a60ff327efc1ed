#pragma once
#include <ctype.h>

#define _MBC_ILLEGAL (-1)
#define _MBC_SINGLE 0
#define _MBC_LEAD 1
#define _MBC_TRAIL 2

#define _KANJI_CP 932
#define _MB_CP_SBCS 0
#define _MB_CP_OEM (-2)
#define _MB_CP_ANSI (-3)
#define _MB_CP_LOCALE (-4)
#define _MB_CP_UTF8 65001

__WASMCRT_BEGIN
int _setmbcp(int);
int _getmbcp(void);

int _ismbbalnum(unsigned);
int _ismbbalnum_l(unsigned, _locale_t);
int _ismbbalpha(unsigned);
int _ismbbalpha_l(unsigned, _locale_t);
int _ismbbblank(unsigned);
int _ismbbblank_l(unsigned, _locale_t);
int _ismbbgraph(unsigned);
int _ismbbgraph_l(unsigned, _locale_t);
int _ismbbkalnum(unsigned);
int _ismbbkalnum_l(unsigned, _locale_t);
int _ismbbkana(unsigned);
int _ismbbkana_l(unsigned, _locale_t);
int _ismbbkprint(unsigned);
int _ismbbkprint_l(unsigned, _locale_t);
int _ismbbkpunct(unsigned);
int _ismbbkpunct_l(unsigned, _locale_t);
int _ismbblead(unsigned);
int _ismbblead_l(unsigned, _locale_t);
int _ismbbprint(unsigned);
int _ismbbprint_l(unsigned, _locale_t);
int _ismbbpunct(unsigned);
int _ismbbpunct_l(unsigned, _locale_t);
int _ismbbtrail(unsigned);
int _ismbbtrail_l(unsigned, _locale_t);
int _ismbslead(const unsigned char *, const unsigned char *);
int _ismbslead_l(const unsigned char *, const unsigned char *, _locale_t);
int _ismbstrail(const unsigned char *, const unsigned char *);
int _ismbstrail_l(const unsigned char *, const unsigned char *, _locale_t);
__WASMCRT_END
