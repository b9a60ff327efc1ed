#pragma once
#include <wasmcrt/directories.h>
__WASMCRT_BEGIN

#define _PC_LINK_MAX 0
#define _PC_MAX_CANON 1
#define _PC_MAX_INPUT 2
#define _PC_NAME_MAX 3
#define _PC_PATH_MAX 4
#define _PC_PIPE_BUF 5
#define _PC_CHOWN_RESTRICTED 6
#define _PC_NO_TRUNC 7
#define _PC_VDISABLE 8

int truncate(const char *, off_t);
int faccessat(int, const char *, int, int);
int unlinkat(int, const char *, int);
int fchdir(int);
char *get_current_dir_name(void);
long pathconf(const char *, int);
long fpathconf(int, int);

int link(const char *, const char *);
int linkat(int, const char *, int, const char *, int);
int symlink(const char *, const char *);
int symlinkat(const char *, int, const char *);
ssize_t readlink(const char *, char *, size_t);
ssize_t readlinkat(int, const char *, char *, size_t);

__WASMCRT_END
