/* Generic text: wchar_t with _UNICODE, multibyte characters with _MBCS, and otherwise char. */
#pragma once
#include <wasmcrt/generic_stand_ins.h>

#if defined(_UNICODE)
#define __WASMCRT_T(narrow, wide) wide
#define __WASMCRT_TM(narrow, multibyte, wide) wide
#define __T(text) L##text
#elif defined(_MBCS)
#include <wasmcrt/generic_multibyte.h>
#define __WASMCRT_T(narrow, wide) narrow
#define __WASMCRT_TM(narrow, multibyte, wide) multibyte
#define __T(text) text
#else
#define __WASMCRT_T(narrow, wide) narrow
#define __WASMCRT_TM(narrow, multibyte, wide) narrow
#define __T(text) text
#endif

#define _T(text) __T(text)
#define _TEXT(text) __T(text)
#define _TEOF __WASMCRT_T((-1), WEOF)

typedef __WASMCRT_T(char, wchar_t) _TCHAR;
typedef __WASMCRT_T(signed char, wchar_t) _TSCHAR;
typedef __WASMCRT_T(unsigned char, wchar_t) _TUCHAR;
typedef __WASMCRT_TM(char, unsigned char, wchar_t) _TXCHAR;
typedef __WASMCRT_TM(int, unsigned, wint_t) _TINT;

/* <windows.h> defines it too. */
#ifndef _TCHAR_DEFINED
#define _TCHAR_DEFINED
typedef _TCHAR TCHAR;
#endif
typedef TCHAR *PTCHAR;
typedef _TUCHAR TBYTE, *PTBYTE;

#define _tmain __WASMCRT_T(main, wmain)
#define _tenviron __WASMCRT_T(_environ, _wenviron)
#define _tpgmptr __WASMCRT_T(_pgmptr, _wpgmptr)
#define __targv __WASMCRT_T(__argv, __wargv)

#define _tfinddata_t __WASMCRT_T(_finddata_t, _wfinddata_t)
#define _tfinddata32_t __WASMCRT_T(_finddata32_t, _wfinddata32_t)
#define _tfinddata32i64_t __WASMCRT_T(_finddata32i64_t, _wfinddata32i64_t)
#define _tfinddata64_t __WASMCRT_T(__finddata64_t, _wfinddata64_t)
#define _tfinddata64i32_t __WASMCRT_T(_finddata64i32_t, _wfinddata64i32_t)
#define _tfinddatai64_t __WASMCRT_T(_finddatai64_t, _wfinddatai64_t)

#include <wasmcrt/generic_names.h>

#if defined(_MBCS) && !defined(_UNICODE)
#define _istlead _ismbblead
#define _istleadbyte isleadbyte
#define _istlegal _ismbclegal
#define _tclen __char_mbclen
#define _tccpy __char_mbccpy
#define _tccpy_l __char_mbccpy_l
#define _tccpy_s __char_mbccpy_s
#define _tccpy_s_l __char_mbccpy_s_l
#define _tcsclen_l __char_mbslen_l
#define _tcscnlen_l __char_mbsnlen_l
#else
#define _istlead(character) ((void)(character), 0)
#define _istleadbyte(character) ((void)(character), 0)
#define _istlegal(character) ((void)(character), 1)
#define _tcsclen_l(text, locale) ((void)(locale), _tcslen(text))
#define _tcscnlen_l(text, size, locale) ((void)(locale), _tcsnlen(text, size))
#define _tccpy_l(to, from, locale) ((void)(locale), _tccpy(to, from))
__WASMCRT_STAND_IN size_t _tclen(const _TCHAR *__at) { return (void)__at, 1; }
__WASMCRT_STAND_IN void _tccpy(_TCHAR *__to, const _TCHAR *__from) { *__to = *__from; }
#endif

#define _tccmp(first, second) _tcsnccmp(first, second, 1)
