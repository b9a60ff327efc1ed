#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
void *malloc(size_t);
void *calloc(size_t, size_t);
void *realloc(void *, size_t);
void free(void *);

void *aligned_alloc(size_t, size_t);
int posix_memalign(void **, size_t, size_t);
void *valloc(size_t);
size_t memalignment(const void *);
void free_sized(void *, size_t);
void free_aligned_sized(void *, size_t, size_t);
void freezero(void *, size_t);
void *reallocarray(void *, size_t, size_t);
void *reallocf(void *, size_t);
void *recallocarray(void *, size_t, size_t, size_t);

void *_recalloc(void *, size_t, size_t);
void *_expand(void *, size_t);
size_t _msize(void *);
void *_aligned_malloc(size_t, size_t);
void *_aligned_offset_malloc(size_t, size_t, size_t);
void *_aligned_realloc(void *, size_t, size_t);
void *_aligned_offset_realloc(void *, size_t, size_t, size_t);
void *_aligned_recalloc(void *, size_t, size_t, size_t);
void *_aligned_offset_recalloc(void *, size_t, size_t, size_t, size_t);
size_t _aligned_msize(void *, size_t, size_t);
void _aligned_free(void *);
__WASMCRT_END

#include <alloca.h>
