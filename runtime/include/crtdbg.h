/* As on Windows, all of this does nothing unless _DEBUG is defined. */
#pragma once
#include <direct.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define _CRT_WARN 0
#define _CRT_ERROR 1
#define _CRT_ASSERT 2
#define _CRT_ERRCNT 3

#define _CRTDBG_MODE_FILE 1
#define _CRTDBG_MODE_DEBUG 2
#define _CRTDBG_MODE_WNDW 4
#define _CRTDBG_REPORT_MODE (-1)

#define _CRTDBG_INVALID_HFILE ((_HFILE)-1)
#define _CRTDBG_HFILE_ERROR ((_HFILE)-2)
#define _CRTDBG_FILE_STDOUT ((_HFILE)-4)
#define _CRTDBG_FILE_STDERR ((_HFILE)-5)
#define _CRTDBG_REPORT_FILE ((_HFILE)-6)

#define _CRT_RPTHOOK_INSTALL 0
#define _CRT_RPTHOOK_REMOVE 1
#define _HOOK_ALLOC 1
#define _HOOK_REALLOC 2
#define _HOOK_FREE 3

#define _CRTDBG_ALLOC_MEM_DF 0x01
#define _CRTDBG_DELAY_FREE_MEM_DF 0x02
#define _CRTDBG_CHECK_ALWAYS_DF 0x04
#define _CRTDBG_CHECK_CRT_DF 0x10
#define _CRTDBG_LEAK_CHECK_DF 0x20
#define _CRTDBG_CHECK_DEFAULT_DF 0
#define _CRTDBG_CHECK_EVERY_16_DF (16 << 16)
#define _CRTDBG_CHECK_EVERY_128_DF (128 << 16)
#define _CRTDBG_CHECK_EVERY_1024_DF (1024 << 16)
#define _CRTDBG_REPORT_FLAG (-1)

#define _FREE_BLOCK 0
#define _NORMAL_BLOCK 1
#define _CRT_BLOCK 2
#define _IGNORE_BLOCK 3
#define _CLIENT_BLOCK 4
#define _MAX_BLOCKS 5
#define _BLOCK_TYPE(block) ((block) & 0xFFFF)
#define _BLOCK_SUBTYPE(block) ((block) >> 16 & 0xFFFF)

typedef void *_HFILE;
typedef int (*_CRT_REPORT_HOOK)(int, char *, int *);
typedef int (*_CRT_REPORT_HOOKW)(int, wchar_t *, int *);
typedef int (*_CRT_ALLOC_HOOK)(int, void *, size_t, int, long, const unsigned char *, int);
typedef void (*_CRT_DUMP_CLIENT)(void *, size_t);

typedef struct _CrtMemState {
  struct _CrtMemBlockHeader *pBlockHeader;
  size_t lCounts[_MAX_BLOCKS];
  size_t lSizes[_MAX_BLOCKS];
  size_t lHighWaterCount;
  size_t lTotalCount;
} _CrtMemState;

#define _STATIC_ASSERT(condition) typedef char __wasmcrt_static_assertion[(condition) ? 1 : -1]

__WASMCRT_BEGIN
int _CrtSetDbgFlag(int);
int _CrtCheckMemory(void);
int _CrtDumpMemoryLeaks(void);
long _CrtSetBreakAlloc(long);
size_t _CrtSetDebugFillThreshold(size_t);
_CRT_ALLOC_HOOK _CrtSetAllocHook(_CRT_ALLOC_HOOK);
_CRT_ALLOC_HOOK _CrtGetAllocHook(void);
_CRT_DUMP_CLIENT _CrtSetDumpClient(_CRT_DUMP_CLIENT);
_CRT_DUMP_CLIENT _CrtGetDumpClient(void);
void _CrtDoForAllClientObjects(void (*)(void *, void *), void *);
int _CrtIsValidPointer(const void *, unsigned, int);
int _CrtIsValidHeapPointer(const void *);
int _CrtIsMemoryBlock(const void *, unsigned, long *, char **, int *);
int _CrtReportBlockType(const void *);
void _CrtMemCheckpoint(_CrtMemState *);
int _CrtMemDifference(_CrtMemState *, const _CrtMemState *, const _CrtMemState *);
void _CrtMemDumpAllObjectsSince(const _CrtMemState *);
void _CrtMemDumpStatistics(const _CrtMemState *);
int _CrtSetReportMode(int, int);
_HFILE _CrtSetReportFile(int, _HFILE);
_CRT_REPORT_HOOK _CrtSetReportHook(_CRT_REPORT_HOOK);
_CRT_REPORT_HOOK _CrtGetReportHook(void);
int _CrtSetReportHook2(int, _CRT_REPORT_HOOK);
int _CrtSetReportHookW2(int, _CRT_REPORT_HOOKW);
void _CrtDbgBreak(void);
int _CrtDbgReport(int, const char *, int, const char *, const char *, ...);
int _CrtDbgReportW(int, const wchar_t *, int, const wchar_t *, const wchar_t *, ...);
void __wasmcrt_start_debug_heap(void);
void __wasmcrt_set_block_origin(int, const char *, int);
__WASMCRT_END

#ifdef _DEBUG

__attribute__((__constructor__(101))) static void __wasmcrt_debug_heap_first(void) { __wasmcrt_start_debug_heap(); }

#define __WASMCRT_REPORT(report, type, file, line, ...) ((void)(report(type, file, line, NULL, __VA_ARGS__) == 1 && (_CrtDbgBreak(), 0)))

/* Tells the debug heap the type and the place of what a call allocates. */
#define __WASMCRT_MARKED(call, type, file, line)                   \
  __extension__({                                                  \
    __typeof__(call) __result;                                     \
    __wasmcrt_set_block_origin(type, file, line);                  \
    __result = call;                                               \
    __wasmcrt_set_block_origin(_FREE_BLOCK, NULL, 0);              \
    __result;                                                      \
  })
#define __WASMCRT_DEBUG_ONLY(expression) ((void)(expression))

#else

#define __WASMCRT_REPORT(...) ((void)0)
#define __WASMCRT_MARKED(call, type, file, line) (call)
#define __WASMCRT_DEBUG_ONLY(expression) ((void)0)
#define _CrtSetDbgFlag(...) (0)
#define _CrtCheckMemory(...) (1)
#define _CrtDumpMemoryLeaks(...) (0)
#define _CrtSetBreakAlloc(...) (0L)
#define _CrtSetDebugFillThreshold(...) ((size_t)0)
#define _CrtSetAllocHook(...) ((_CRT_ALLOC_HOOK)0)
#define _CrtGetAllocHook(...) ((_CRT_ALLOC_HOOK)0)
#define _CrtSetDumpClient(...) ((_CRT_DUMP_CLIENT)0)
#define _CrtGetDumpClient(...) ((_CRT_DUMP_CLIENT)0)
#define _CrtDoForAllClientObjects(...) ((void)0)
#define _CrtIsValidPointer(...) (1)
#define _CrtIsValidHeapPointer(...) (1)
#define _CrtIsMemoryBlock(...) (1)
#define _CrtReportBlockType(...) (-1)
#define _CrtMemCheckpoint(...) ((void)0)
#define _CrtMemDifference(...) (0)
#define _CrtMemDumpAllObjectsSince(...) ((void)0)
#define _CrtMemDumpStatistics(...) ((void)0)
#define _CrtSetReportMode(...) (0)
#define _CrtSetReportFile(...) ((_HFILE)0)
#define _CrtSetReportHook(...) ((_CRT_REPORT_HOOK)0)
#define _CrtGetReportHook(...) ((_CRT_REPORT_HOOK)0)
#define _CrtSetReportHook2(...) (0)
#define _CrtSetReportHookW2(...) (0)
#define _CrtDbgBreak(...) ((void)0)

#endif

#define __WASMCRT_WIDEN_TEXT(text) L##text
#define __WASMCRT_WIDEN(text) __WASMCRT_WIDEN_TEXT(text)

#define _RPTN(type, ...) __WASMCRT_REPORT(_CrtDbgReport, type, NULL, 0, __VA_ARGS__)
#define _RPTFN(type, ...) __WASMCRT_REPORT(_CrtDbgReport, type, __FILE__, __LINE__, __VA_ARGS__)
#define _RPTWN(type, ...) __WASMCRT_REPORT(_CrtDbgReportW, type, NULL, 0, __VA_ARGS__)
#define _RPTFWN(type, ...) __WASMCRT_REPORT(_CrtDbgReportW, type, __WASMCRT_WIDEN(__FILE__), __LINE__, __VA_ARGS__)
#define _RPT0 _RPTN
#define _RPT1 _RPTN
#define _RPT2 _RPTN
#define _RPT3 _RPTN
#define _RPT4 _RPTN
#define _RPT5 _RPTN
#define _RPTF0 _RPTFN
#define _RPTF1 _RPTFN
#define _RPTF2 _RPTFN
#define _RPTF3 _RPTFN
#define _RPTF4 _RPTFN
#define _RPTF5 _RPTFN
#define _RPTW0 _RPTWN
#define _RPTW1 _RPTWN
#define _RPTW2 _RPTWN
#define _RPTW3 _RPTWN
#define _RPTW4 _RPTWN
#define _RPTW5 _RPTWN
#define _RPTFW0 _RPTFWN
#define _RPTFW1 _RPTFWN
#define _RPTFW2 _RPTFWN
#define _RPTFW3 _RPTFWN
#define _RPTFW4 _RPTFWN
#define _RPTFW5 _RPTFWN

#define _ASSERT(condition) __WASMCRT_DEBUG_ONLY((condition) || (_RPTFN(_CRT_ASSERT, NULL), 0))
#define _ASSERTE(condition) __WASMCRT_DEBUG_ONLY((condition) || (_RPTFN(_CRT_ASSERT, "%s", #condition), 0))
#define _ASSERT_EXPR(condition, message) __WASMCRT_DEBUG_ONLY((condition) || (_RPTFWN(_CRT_ASSERT, L"%ls", message), 0))

#define _free_dbg(block, type) free(block)
#define _msize_dbg(block, type) _msize(block)
#define _aligned_free_dbg _aligned_free
#define _aligned_msize_dbg _aligned_msize
#define _malloc_dbg(a, type, file, line) __WASMCRT_MARKED((malloc)(a), type, file, line)
#define _calloc_dbg(a, b, type, file, line) __WASMCRT_MARKED((calloc)(a, b), type, file, line)
#define _realloc_dbg(a, b, type, file, line) __WASMCRT_MARKED((realloc)(a, b), type, file, line)
#define _recalloc_dbg(a, b, c, type, file, line) __WASMCRT_MARKED((_recalloc)(a, b, c), type, file, line)
#define _expand_dbg(a, b, type, file, line) __WASMCRT_MARKED((_expand)(a, b), type, file, line)
#define _strdup_dbg(a, type, file, line) __WASMCRT_MARKED((_strdup)(a), type, file, line)
#define _wcsdup_dbg(a, type, file, line) __WASMCRT_MARKED((_wcsdup)(a), type, file, line)
#define _tempnam_dbg(a, b, type, file, line) __WASMCRT_MARKED((_tempnam)(a, b), type, file, line)
#define _wtempnam_dbg(a, b, type, file, line) __WASMCRT_MARKED((_wtempnam)(a, b), type, file, line)
#define _fullpath_dbg(a, b, c, type, file, line) __WASMCRT_MARKED((_fullpath)(a, b, c), type, file, line)
#define _wfullpath_dbg(a, b, c, type, file, line) __WASMCRT_MARKED((_wfullpath)(a, b, c), type, file, line)
#define _getcwd_dbg(a, b, type, file, line) __WASMCRT_MARKED((_getcwd)(a, b), type, file, line)
#define _wgetcwd_dbg(a, b, type, file, line) __WASMCRT_MARKED((_wgetcwd)(a, b), type, file, line)
#define _getdcwd_dbg(a, b, c, type, file, line) __WASMCRT_MARKED((_getdcwd)(a, b, c), type, file, line)
#define _wgetdcwd_dbg(a, b, c, type, file, line) __WASMCRT_MARKED((_wgetdcwd)(a, b, c), type, file, line)
#define _dupenv_s_dbg(a, b, c, type, file, line) __WASMCRT_MARKED((_dupenv_s)(a, b, c), type, file, line)
#define _wdupenv_s_dbg(a, b, c, type, file, line) __WASMCRT_MARKED((_wdupenv_s)(a, b, c), type, file, line)
#define _aligned_malloc_dbg(a, b, file, line) __WASMCRT_MARKED((_aligned_malloc)(a, b), _NORMAL_BLOCK, file, line)
#define _aligned_realloc_dbg(a, b, c, file, line) __WASMCRT_MARKED((_aligned_realloc)(a, b, c), _NORMAL_BLOCK, file, line)
#define _aligned_recalloc_dbg(a, b, c, d, file, line) __WASMCRT_MARKED((_aligned_recalloc)(a, b, c, d), _NORMAL_BLOCK, file, line)
#define _aligned_offset_malloc_dbg(a, b, c, file, line) __WASMCRT_MARKED((_aligned_offset_malloc)(a, b, c), _NORMAL_BLOCK, file, line)
#define _aligned_offset_realloc_dbg(a, b, c, d, file, line) __WASMCRT_MARKED((_aligned_offset_realloc)(a, b, c, d), _NORMAL_BLOCK, file, line)
#define _aligned_offset_recalloc_dbg(a, b, c, d, e, file, line) __WASMCRT_MARKED((_aligned_offset_recalloc)(a, b, c, d, e), _NORMAL_BLOCK, file, line)

#if defined _DEBUG && defined _CRTDBG_MAP_ALLOC
#define malloc(a) _malloc_dbg(a, _NORMAL_BLOCK, __FILE__, __LINE__)
#define calloc(a, b) _calloc_dbg(a, b, _NORMAL_BLOCK, __FILE__, __LINE__)
#define realloc(a, b) _realloc_dbg(a, b, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _recalloc(a, b, c) _recalloc_dbg(a, b, c, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _expand(a, b) _expand_dbg(a, b, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _strdup(a) _strdup_dbg(a, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _wcsdup(a) _wcsdup_dbg(a, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _tempnam(a, b) _tempnam_dbg(a, b, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _wtempnam(a, b) _wtempnam_dbg(a, b, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _fullpath(a, b, c) _fullpath_dbg(a, b, c, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _wfullpath(a, b, c) _wfullpath_dbg(a, b, c, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _getcwd(a, b) _getcwd_dbg(a, b, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _wgetcwd(a, b) _wgetcwd_dbg(a, b, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _getdcwd(a, b, c) _getdcwd_dbg(a, b, c, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _wgetdcwd(a, b, c) _wgetdcwd_dbg(a, b, c, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _dupenv_s(a, b, c) _dupenv_s_dbg(a, b, c, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _wdupenv_s(a, b, c) _wdupenv_s_dbg(a, b, c, _NORMAL_BLOCK, __FILE__, __LINE__)
#define _aligned_malloc(a, b) _aligned_malloc_dbg(a, b, __FILE__, __LINE__)
#define _aligned_realloc(a, b, c) _aligned_realloc_dbg(a, b, c, __FILE__, __LINE__)
#define _aligned_recalloc(a, b, c, d) _aligned_recalloc_dbg(a, b, c, d, __FILE__, __LINE__)
#define _aligned_offset_malloc(a, b, c) _aligned_offset_malloc_dbg(a, b, c, __FILE__, __LINE__)
#define _aligned_offset_realloc(a, b, c, d) _aligned_offset_realloc_dbg(a, b, c, d, __FILE__, __LINE__)
#define _aligned_offset_recalloc(a, b, c, d, e) _aligned_offset_recalloc_dbg(a, b, c, d, e, __FILE__, __LINE__)
#endif

#if defined __cplusplus && defined _DEBUG
inline void *operator new(size_t size, int type, const char *file, int line) { return _malloc_dbg(size, type, file, line); }
inline void *operator new[](size_t size, int type, const char *file, int line) { return _malloc_dbg(size, type, file, line); }
#endif
