#pragma once
#include <wasmcrt/base.h>

#define WINAPI
#define APIENTRY
#define CALLBACK
#define CONST const
#define VOID void

#ifndef FALSE
#define FALSE 0
#endif
#ifndef TRUE
#define TRUE 1
#endif

typedef int BOOL, *PBOOL, *LPBOOL, INT;
typedef unsigned UINT, UINT32, DWORD32;
typedef char CHAR, *PCHAR, *PSTR, *LPSTR;
typedef const char *PCSTR, *LPCSTR;
typedef wchar_t WCHAR, *PWCHAR, *PWSTR, *LPWSTR;
typedef const wchar_t *PCWSTR, *LPCWSTR;
typedef signed char INT8;
typedef unsigned char BYTE, *PBYTE, *LPBYTE, UCHAR, UINT8, BOOLEAN;
typedef short SHORT, INT16;
typedef unsigned short WORD, *PWORD, *LPWORD, USHORT, UINT16;
typedef int INT32;
typedef long LONG, *PLONG, LONG_PTR, HRESULT;
typedef unsigned long DWORD, *PDWORD, *LPDWORD, ULONG, ULONG_PTR, DWORD_PTR, SIZE_T, COLORREF;
typedef long long LONGLONG, INT64, LONG64;
typedef unsigned long long ULONGLONG, UINT64, ULONG64, DWORD64;
typedef float FLOAT;
typedef void *PVOID, *LPVOID, *HANDLE;
typedef const void *LPCVOID;

#ifndef __cplusplus
/* Visual Studio's windows.h brings these in with COM, and programs have come to use them. */
typedef unsigned char boolean, byte;
#endif

#ifdef UNICODE
typedef wchar_t *LPTSTR;
typedef const wchar_t *LPCTSTR;
#define __TEXT(text) L##text
#define __WASMCRT_GENERIC(name) name##W
#else
typedef char *LPTSTR;
typedef const char *LPCTSTR;
#define __TEXT(text) text
#define __WASMCRT_GENERIC(name) name##A
#endif
#define TEXT(text) __TEXT(text)

/* <tchar.h> defines it too, by _UNICODE. The first to come wins. */
#ifndef _TCHAR_DEFINED
#define _TCHAR_DEFINED
#ifdef UNICODE
typedef wchar_t TCHAR;
#else
typedef char TCHAR;
#endif
#endif

typedef union _LARGE_INTEGER {
  __extension__ struct {
    DWORD LowPart;
    LONG HighPart;
  };
  struct {
    DWORD LowPart;
    LONG HighPart;
  } u;
  LONGLONG QuadPart;
} LARGE_INTEGER, *PLARGE_INTEGER;

typedef struct tagPOINT {
  LONG x, y;
} POINT, *LPPOINT;

typedef struct tagRECT {
  LONG left, top, right, bottom;
} RECT, *LPRECT;

#define MAKEWORD(low, high) ((WORD)((BYTE)(low) | (WORD)(BYTE)(high) << 8))
#define MAKELONG(low, high) ((LONG)((WORD)(low) | (DWORD)(WORD)(high) << 16))
#define LOBYTE(word) ((BYTE)(word))
#define HIBYTE(word) ((BYTE)((WORD)(word) >> 8))
#define LOWORD(value) ((WORD)(value))
#define HIWORD(value) ((WORD)((DWORD)(value) >> 16))
#define RGB(red, green, blue) ((COLORREF)MAKELONG(MAKEWORD(red, green), (BYTE)(blue)))
