#pragma once
#include <wasmcrt/base.h>
__WASMCRT_BEGIN

char *basename(char *);
char *dirname(char *);

__WASMCRT_END
