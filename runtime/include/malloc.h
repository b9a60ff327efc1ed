#pragma once
#include <wasmcrt/heap.h>

#define _HEAPEMPTY (-1)
#define _HEAPOK (-2)
#define _HEAPBADBEGIN (-3)
#define _HEAPBADNODE (-4)
#define _HEAPEND (-5)
#define _HEAPBADPTR (-6)
#define _FREEENTRY 0
#define _USEDENTRY 1
#define _HEAP_MAXREQ 0xFFFFFFE0
#define _ALLOCA_S_THRESHOLD 1024

typedef struct _heapinfo {
  int *_pentry;
  size_t _size;
  int _useflag;
} _HEAPINFO;

__WASMCRT_BEGIN
void *memalign(size_t, size_t);
size_t malloc_usable_size(void *);
int _heapchk(void);
int _heapmin(void);
int _heapwalk(_HEAPINFO *);
__WASMCRT_END

/* Always from the heap, as in Microsoft's debug builds. */
#define _malloca(size) malloc(size)
#define _freea(block) free(block)
