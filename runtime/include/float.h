#pragma once
#include_next <float.h>
#include <wasmcrt/float_helpers.h>

#define _SW_INEXACT 0x00000001
#define _SW_UNDERFLOW 0x00000002
#define _SW_OVERFLOW 0x00000004
#define _SW_ZERODIVIDE 0x00000008
#define _SW_INVALID 0x00000010
#define _SW_DENORMAL 0x00080000

#define _MCW_EM 0x0008001f
#define _EM_INEXACT _SW_INEXACT
#define _EM_UNDERFLOW _SW_UNDERFLOW
#define _EM_OVERFLOW _SW_OVERFLOW
#define _EM_ZERODIVIDE _SW_ZERODIVIDE
#define _EM_INVALID _SW_INVALID
#define _EM_DENORMAL _SW_DENORMAL

#define _MCW_RC 0x00000300
#define _RC_NEAR 0x00000000
#define _RC_DOWN 0x00000100
#define _RC_UP 0x00000200
#define _RC_CHOP 0x00000300

#define _MCW_PC 0x00030000
#define _PC_64 0x00000000
#define _PC_53 0x00010000
#define _PC_24 0x00020000

#define _MCW_IC 0x00040000
#define _IC_PROJECTIVE 0x00000000
#define _IC_AFFINE 0x00040000

#define _MCW_DN 0x03000000
#define _DN_SAVE 0x00000000
#define _DN_FLUSH 0x01000000

#define _CW_DEFAULT (_RC_NEAR | _MCW_EM)

__WASMCRT_BEGIN
unsigned _clearfp(void);
unsigned _statusfp(void);
unsigned _controlfp(unsigned, unsigned);
errno_t _controlfp_s(unsigned *, unsigned, unsigned);
void _fpreset(void);
__WASMCRT_END
