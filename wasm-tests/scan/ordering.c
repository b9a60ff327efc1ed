/* Two texts through strverscmp, and their bytes as the keys of a sort that notes every comparison. */
#include "records.h"

static unsigned trail;

static int by_first_byte(const void *left, const void *right) {
  const char *a = left, *b = right;
  trail = (trail * 31 + *a) * 31 + *b;
  return *a - *b;
}

int main(void) {
  static char elements[64 * 64];
  while (next_case()) {
    int order = strverscmp(first, second), count = strlen(first), size = 1 + strlen(second) * 3 % 41;
    for (int i = 0; i < count; i++) *(char *)memset(elements + i * size, i, size) = first[i];
    trail = 0;
    qsort(elements, count, size, by_first_byte);
    printf("%d %u", (order > 0) - (order < 0), trail);
    print_bytes(elements, count * size);
    putchar('\n');
  }
}
