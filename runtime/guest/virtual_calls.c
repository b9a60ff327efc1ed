/* What a C++ class has in place of a pure virtual function. */
#include <stdio.h>
#include <stdlib.h>

__attribute__((weak)) void __cxa_pure_virtual(void) {
  fputs("a pure virtual function was called\n", stderr);
  abort();
}
