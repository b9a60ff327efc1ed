#pragma once
#include <sys/types.h>
__WASMCRT_BEGIN

unsigned sleep(unsigned);
int usleep(useconds_t);

__WASMCRT_END
