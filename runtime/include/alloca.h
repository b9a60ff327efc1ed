#pragma once
#include <wasmcrt/base.h>

#define alloca(size) __builtin_alloca(size)
#define _alloca(size) __builtin_alloca(size)
