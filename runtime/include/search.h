#pragma once
#include <wasmcrt/sorting.h>

#ifdef __WASMCRT_UCRT__
typedef unsigned __wasmcrt_search_count;
#else
typedef size_t __wasmcrt_search_count;
#endif

__WASMCRT_BEGIN
void *lfind(const void *, const void *, __wasmcrt_search_count *, size_t, __compar_fn_t);
void *lsearch(const void *, void *, __wasmcrt_search_count *, size_t, __compar_fn_t);
void *_lfind(const void *, const void *, unsigned *, unsigned, __compar_fn_t);
void *_lsearch(const void *, void *, unsigned *, unsigned, __compar_fn_t);
void *_lfind_s(const void *, const void *, unsigned *, size_t, int (*)(void *, const void *, const void *), void *);
void *_lsearch_s(const void *, void *, unsigned *, size_t, int (*)(void *, const void *, const void *), void *);
__WASMCRT_END
