#include <stdio.h>
#include "wrapper.h"

#ifdef OWN_USE
/* Never called. On Windows its mere presence can decide whether the program links. */
void print_both(const char *narrow, const wchar_t *wide, va_list args) {
  vprintf(narrow, args);
  vwprintf(wide, args);
}
#endif

int main(void) {
  int count = print_narrow("%s %d %.2f\n", "narrow", 123, 0.5);
  return count + print_wide(L"%s %hs %I64d\n", L"wide", "text", 1LL << 40);
}
