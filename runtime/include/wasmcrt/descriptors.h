/* What <io.h> and <unistd.h> both have. */
#pragma once
#include <sys/types.h>
__WASMCRT_BEGIN

#ifndef SEEK_SET
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#endif

#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4

#ifdef __WASMCRT_UCRT__
int read(int, void *, unsigned);
int write(int, const void *, unsigned);
#else
ssize_t read(int, void *, size_t);
ssize_t write(int, const void *, size_t);
#endif
off_t lseek(int, off_t, int);
int close(int);
int dup(int);
int dup2(int, int);
int isatty(int);
int access(const char *, int);
int unlink(const char *);

__WASMCRT_END
