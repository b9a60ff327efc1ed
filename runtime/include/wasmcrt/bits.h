/* Rotations, byte swaps and Microsoft's small macros. */
#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
unsigned _rotl(unsigned, int);
unsigned _rotr(unsigned, int);
unsigned long _lrotl(unsigned long, int);
unsigned long _lrotr(unsigned long, int);
unsigned long long _rotl64(unsigned long long, int);
unsigned long long _rotr64(unsigned long long, int);
unsigned short _byteswap_ushort(unsigned short);
unsigned long _byteswap_ulong(unsigned long);
unsigned long long _byteswap_uint64(unsigned long long);
__WASMCRT_END

#define __max(a, b) (((a) > (b)) ? (a) : (b))
#define __min(a, b) (((a) < (b)) ? (a) : (b))

#ifndef _countof
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#endif
