#include <wchar.h>

int print_narrow(const char *format, ...);
int print_wide(const wchar_t *format, ...);
