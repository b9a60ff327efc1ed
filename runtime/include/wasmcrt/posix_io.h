#pragma once
#include <wasmcrt/descriptors.h>
__WASMCRT_BEGIN

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

#define F_ULOCK 0
#define F_LOCK 1
#define F_TLOCK 2
#define F_TEST 3

ssize_t pread(int, void *, size_t, off_t);
ssize_t pwrite(int, const void *, size_t, off_t);
int ftruncate(int, off_t);
int fsync(int);
int fdatasync(int);
void sync(void);
int dup3(int, int, int);
int lockf(int, int, off_t);
char *ttyname(int);
int ttyname_r(int, char *, size_t);

__WASMCRT_END
