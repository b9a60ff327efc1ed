/* What <io.h> and <sys/stat.h> both have. */
#pragma once
#include <sys/types.h>
__WASMCRT_BEGIN

#ifdef __WASMCRT_UCRT__
int chmod(const char *, int);
int umask(int);
#else
int chmod(const char *, mode_t);
mode_t umask(mode_t);
#endif

__WASMCRT_END
