/* What console programs use of Windows: the console, keys, clocks and sound. */
#pragma once
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <wasmcrt/windows_keys.h>
#include <wincon.h>

#define MAX_PATH 260
#define INFINITE 0xFFFFFFFF

#define INVALID_HANDLE_VALUE ((HANDLE)(LONG_PTR)-1)
#define STD_INPUT_HANDLE ((DWORD)-10)
#define STD_OUTPUT_HANDLE ((DWORD)-11)
#define STD_ERROR_HANDLE ((DWORD)-12)

#define GENERIC_READ 0x80000000L
#define GENERIC_WRITE 0x40000000L
#define FILE_SHARE_READ 1
#define FILE_SHARE_WRITE 2

#define CP_ACP 0
#define CP_OEMCP 1
#define CP_UTF8 65001

#define NO_ERROR 0L
#define ERROR_SUCCESS 0L
#define ERROR_INVALID_HANDLE 6L
#define ERROR_NOT_ENOUGH_MEMORY 8L
#define ERROR_HANDLE_EOF 38L
#define ERROR_INVALID_PARAMETER 87L

#define MB_OK 0x00L
#define MB_ICONERROR 0x10L
#define MB_ICONQUESTION 0x20L
#define MB_ICONWARNING 0x30L
#define MB_ICONINFORMATION 0x40L

typedef struct _SYSTEMTIME {
  WORD wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds;
} SYSTEMTIME, *PSYSTEMTIME, *LPSYSTEMTIME;

__WASMCRT_BEGIN
HANDLE GetStdHandle(DWORD);
BOOL CloseHandle(HANDLE);
BOOL ReadFile(HANDLE, void *, DWORD, DWORD *, void *);
BOOL WriteFile(HANDLE, const void *, DWORD, DWORD *, void *);
DWORD GetLastError(void);
void SetLastError(DWORD);
__WASMCRT_NORETURN void ExitProcess(UINT) __WASMCRT_ALIAS(exit);
DWORD GetCurrentProcessId(void) __WASMCRT_ALIAS(_getpid);

void Sleep(DWORD);
BOOL Beep(DWORD, DWORD);
BOOL MessageBeep(UINT);
DWORD GetTickCount(void);
ULONGLONG GetTickCount64(void);
DWORD timeGetTime(void);
BOOL QueryPerformanceCounter(LARGE_INTEGER *);
BOOL QueryPerformanceFrequency(LARGE_INTEGER *);
void GetLocalTime(SYSTEMTIME *);
void GetSystemTime(SYSTEMTIME *);
__WASMCRT_END

#define ZeroMemory(to, size) memset(to, 0, size)
#define FillMemory(to, size, byte) memset(to, byte, size)
#define CopyMemory(to, from, size) memcpy(to, from, size)
#define MoveMemory(to, from, size) memmove(to, from, size)
#define UNREFERENCED_PARAMETER(name) ((void)(name))

/* In C++ these would break the standard library. */
#if !defined NOMINMAX && !defined __cplusplus
#ifndef max
#define max(a, b) (((a) > (b)) ? (a) : (b))
#endif
#ifndef min
#define min(a, b) (((a) < (b)) ? (a) : (b))
#endif
#endif
