/* Turbo C's heap. */
#pragma once
#include <wasmcrt/heap.h>
#include <wasmcrt/segments.h>

__WASMCRT_BEGIN
void *farmalloc(unsigned long) __WASMCRT_ALIAS(malloc);
void *farcalloc(unsigned long, unsigned long) __WASMCRT_ALIAS(calloc);
void *farrealloc(void *, unsigned long) __WASMCRT_ALIAS(realloc);
void farfree(void *) __WASMCRT_ALIAS(free);
unsigned long coreleft(void);
unsigned long farcoreleft(void);
__WASMCRT_END
