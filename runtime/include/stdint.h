#pragma once
#include_next <stdint.h>

/* The compiler's limits are for its own wint_t, which is signed. */
#undef WINT_MIN
#undef WINT_MAX
#ifdef __WASMCRT_UCRT__
#define WINT_MIN 0
#define WINT_MAX 0xFFFF
#else
#define WINT_MIN 0u
#define WINT_MAX 0xFFFFFFFFu
#endif

#ifndef RSIZE_MAX
#define RSIZE_MAX (SIZE_MAX >> 1)
#endif
