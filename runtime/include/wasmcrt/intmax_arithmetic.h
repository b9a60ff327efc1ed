#pragma once
#include <stdint.h>
#include <wasmcrt/base.h>

typedef struct {
  intmax_t quot, rem;
} imaxdiv_t;

__WASMCRT_BEGIN
intmax_t imaxabs(intmax_t);
imaxdiv_t imaxdiv(intmax_t, intmax_t);
__WASMCRT_END
