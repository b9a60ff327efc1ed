#include <stdarg.h>
#include <stdio.h>
#include "wrapper.h"

int print_narrow(const char *format, ...) {
  va_list args;
  va_start(args, format);
  int count = vprintf(format, args);
  va_end(args);
  return count;
}

int print_wide(const wchar_t *format, ...) {
  va_list args;
  va_start(args, format);
  int count = vwprintf(format, args);
  va_end(args);
  return count;
}
