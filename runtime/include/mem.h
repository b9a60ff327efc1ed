/* Turbo C's functions on memory. */
#pragma once
#include <string.h>

#define setmem(to, size, byte) ((void)memset(to, byte, size))
#define movmem(from, to, size) ((void)memmove(to, from, size))
