/* Solaris's wide forms of gets and puts. */
#pragma once
#include <stdio.h>
#include <wchar.h>

__WASMCRT_BEGIN
wchar_t *getws(wchar_t *);
int putws(const wchar_t *);
__WASMCRT_END
