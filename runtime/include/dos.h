/* The parts of Turbo C's dos.h that need no interrupts or ports. */
#pragma once
#include <wasmcrt/dos_attributes.h>
#include <wasmcrt/posix_sleep.h>
#include <wasmcrt/segments.h>

struct date {
  int da_year;
  char da_day, da_mon;
};

struct time {
  unsigned char ti_min, ti_hour, ti_hund, ti_sec;
};

__WASMCRT_BEGIN
void delay(unsigned);
void sound(unsigned);
void nosound(void);
/* POSIX has another function of this name. */
void getdate(struct date *) __WASMCRT_ALIAS(__dos_getdate);
void gettime(struct time *);
__WASMCRT_END
