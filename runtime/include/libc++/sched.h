#pragma once

extern "C" int sched_yield(void) __asm__("__cxx_sched_yield");
