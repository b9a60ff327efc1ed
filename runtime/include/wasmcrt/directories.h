/* What <direct.h>, <dir.h> and <unistd.h> all have. */
#pragma once
#include <sys/types.h>
__WASMCRT_BEGIN

int chdir(const char *);
int rmdir(const char *);
#ifdef __WASMCRT_UCRT__
char *getcwd(char *, int);
/* Windows takes no permissions. Any that are given are ignored. */
int mkdir(const char *, ...);
#else
char *getcwd(char *, size_t);
int mkdir(const char *, mode_t);
#endif

__WASMCRT_END
