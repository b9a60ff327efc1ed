/* A text and a base, through each number parser. */
#include "records.h"

#ifdef __WASMCRT__
typedef long double quadruple;
#define strtoquadruple strtold
#else
typedef _Float128 quadruple;
#define strtoquadruple strtof128
#endif

/* Whether a result that rounds up to the least normal number has underflowed differs from machine to machine. */
#define SHOW(type, call, used, least_normal) \
  do { \
    errno = 0; \
    type value = call; \
    int is_out_of_range = errno == ERANGE && value != least_normal && -value != least_normal; \
    print_bytes(&value, sizeof value); \
    printf(":%d:%d", (int)(used), is_out_of_range); \
  } while (0)

int main(void) {
  static wchar_t wide[LONGEST];
  quadruple least = strtoquadruple("0x1p-16382", NULL);
  while (next_case()) {
    char *end;
    wchar_t *wide_end;
    int base = atoi(second);
    SHOW(float, strtof(first, &end), end - first, 0x1p-126f);
    SHOW(double, strtod(first, &end), end - first, 0x1p-1022);
    SHOW(quadruple, strtoquadruple(first, &end), end - first, least);
    SHOW(double, wcstod(widen(wide, first), &wide_end), wide_end - wide, 0x1p-1022);
    SHOW(long long, strtoll(first, &end, base), end - first, 0);
    SHOW(unsigned long long, strtoull(first, &end, base), end - first, 0);
    SHOW(long long, wcstoll(wide, &wide_end, base), wide_end - wide, 0);
    putchar('\n');
  }
}
