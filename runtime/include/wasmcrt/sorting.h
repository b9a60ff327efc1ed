#pragma once
#include <wasmcrt/string_forms.h>

typedef int (*__compar_fn_t)(const void *, const void *);

__WASMCRT_BEGIN
void qsort(void *, size_t, size_t, __compar_fn_t);
void qsort_r(void *, size_t, size_t, int (*)(const void *, const void *, void *), void *);
int heapsort(void *, size_t, size_t, __compar_fn_t);
int mergesort(void *, size_t, size_t, __compar_fn_t);
void *bsearch(const void *, const void *, size_t, size_t, __compar_fn_t);

#ifdef __WASMCRT_ANNEX_K_FORMS
errno_t qsort_s(void *, rsize_t, rsize_t, int (*)(const void *, const void *, void *), void *)
    __WASMCRT_ALIAS(__annex_k_qsort_s);
void *bsearch_s(const void *, const void *, rsize_t, rsize_t, int (*)(const void *, const void *, void *), void *)
    __WASMCRT_ALIAS(__annex_k_bsearch_s);
#else
void qsort_s(void *, rsize_t, rsize_t, int (*)(void *, const void *, const void *), void *);
void *bsearch_s(const void *, const void *, rsize_t, rsize_t, int (*)(void *, const void *, const void *), void *);
#endif
__WASMCRT_END
