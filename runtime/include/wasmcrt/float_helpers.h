/* Microsoft's additions that <float.h> and <math.h> share. */
#pragma once
#include <wasmcrt/base.h>

#define _FPCLASS_SNAN 0x0001
#define _FPCLASS_QNAN 0x0002
#define _FPCLASS_NINF 0x0004
#define _FPCLASS_NN 0x0008
#define _FPCLASS_ND 0x0010
#define _FPCLASS_NZ 0x0020
#define _FPCLASS_PZ 0x0040
#define _FPCLASS_PD 0x0080
#define _FPCLASS_PN 0x0100
#define _FPCLASS_PINF 0x0200

__WASMCRT_BEGIN
double _chgsign(double);
double _copysign(double, double);
int _finite(double);
int _fpclass(double);
int _isnan(double);
double _logb(double);
double _nextafter(double, double);
double _scalb(double, long);
__WASMCRT_END
