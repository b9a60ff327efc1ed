#pragma once
#include <stdint.h>
#if __has_include(<wasmcrt/intmax_parsing.h>)
#include <wasmcrt/intmax_parsing.h>
#endif
#if __has_include(<wasmcrt/intmax_arithmetic.h>)
#include <wasmcrt/intmax_arithmetic.h>
#endif
#include <wasmcrt/integer_formats.h>
