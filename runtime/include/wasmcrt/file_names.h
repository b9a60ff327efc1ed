#pragma once
#include <wasmcrt/string_forms.h>
__WASMCRT_BEGIN

#ifdef __WASMCRT_UCRT__
#define FILENAME_MAX 260
#define L_tmpnam 260
#define TMP_MAX 2147483647
#define P_tmpdir "C:\\tmp"
#else
#define FILENAME_MAX 4096
#define L_tmpnam 20
#define TMP_MAX 238328
#define P_tmpdir "/tmp"
#endif
#define L_tmpnam_s L_tmpnam
#define TMP_MAX_S TMP_MAX
#define _TMP_MAX_S TMP_MAX
#define _P_tmpdir P_tmpdir

int remove(const char *);
int _wremove(const wchar_t *);
int rename(const char *, const char *);
int _wrename(const wchar_t *, const wchar_t *);
int renameat(int, const char *, int, const char *);
int _unlink(const char *);
#ifdef __WASMCRT_UCRT__
int unlink(const char *);
#endif

char *tmpnam(char *);
char *tmpnam_r(char *);
wchar_t *_wtmpnam(wchar_t *);
errno_t tmpnam_s(char *, rsize_t);
errno_t _wtmpnam_s(wchar_t *, size_t);
char *tempnam(const char *, const char *);
char *_tempnam(const char *, const char *);
wchar_t *_wtempnam(const wchar_t *, const wchar_t *);
__WASMCRT_FOR_ARRAY_0(char, tmpnam_s)
__WASMCRT_FOR_ARRAY_0(wchar_t, _wtmpnam_s)

__WASMCRT_END
