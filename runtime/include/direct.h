#pragma once
#include <wasmcrt/directories.h>
__WASMCRT_BEGIN

struct _diskfree_t {
  unsigned total_clusters, avail_clusters, sectors_per_cluster, bytes_per_sector;
};
#define diskfree_t _diskfree_t

int _chdir(const char *);
int _wchdir(const wchar_t *);
int _mkdir(const char *);
int _wmkdir(const wchar_t *);
int _rmdir(const char *);
int _wrmdir(const wchar_t *);
char *_getcwd(char *, int);
wchar_t *_wgetcwd(wchar_t *, int);

char *_getdcwd(int, char *, int);
char *_getdcwd_nolock(int, char *, int);
wchar_t *_wgetdcwd(int, wchar_t *, int);
wchar_t *_wgetdcwd_nolock(int, wchar_t *, int);
int _chdrive(int);
int _getdrive(void);
unsigned long _getdrives(void);
unsigned _getdiskfree(unsigned, struct _diskfree_t *);

__WASMCRT_END
