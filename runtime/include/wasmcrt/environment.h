#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
char *getenv(const char *);
char *secure_getenv(const char *);
int setenv(const char *, const char *, int);
int unsetenv(const char *);
int clearenv(void);
char ***__p__environ(void);
__WASMCRT_END
