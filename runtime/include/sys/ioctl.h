#pragma once
#include <wasmcrt/base.h>

#define TCGETS 0x5401
#define TCSETS 0x5402
#define TCSETSW 0x5403
#define TCSETSF 0x5404
#define TIOCGWINSZ 0x5413
#define FIONREAD 0x541B
#define FIONBIO 0x5421

struct winsize {
  unsigned short ws_row, ws_col, ws_xpixel, ws_ypixel;
};

__WASMCRT_BEGIN
int ioctl(int, unsigned long, ...);
__WASMCRT_END
