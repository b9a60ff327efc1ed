/* qsort with comparisons that misbehave, and with no memory to spare. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 3000, GUARD = 64 };
static unsigned short memory[GUARD + 7 * COUNT + GUARD], *const array = memory + GUARD;
static size_t words;
static int strays;

static int by_key(const void *a, const void *b) {
  const unsigned short *left = a, *right = b;
  strays += left < array || right < array || left >= array + words * COUNT || right >= array + words * COUNT;
  return *left - *right;
}

static int by_char(const void *a, const void *b) { return *(const char *)a - *(const char *)b; }

static int while_sorting(const void *a, const void *b) {
  char letters[] = "cab";
  qsort(letters, 3, 1, by_char);
  return strcmp(letters, "abc") ? 0 : by_key(a, b);
}

static int at_random(const void *a, const void *b) { return by_key(a, b), rand() % 3 - 1; }

/* An element is a key, and then copies of its first index. */
static void check(int (*comparison)(const void *, const void *)) {
  static char seen[COUNT];
  int faults = strays = 0;
  memset(memory, 0, sizeof memory);
  memset(seen, 0, sizeof seen);
  for (size_t i = 0; i < words * COUNT; i++) array[i] = i % words ? i / words : rand() % 100;
  qsort(array, COUNT, words * 2, comparison);
  for (unsigned short *at = array; at < array + words * COUNT; at += words) {
    faults += seen[at[1]]++ || at[1] != at[words - 1];
    if (comparison != at_random && at > array) faults += (at[0] << 16 | at[1]) < (at[-words] << 16 | at[1 - words]);
  }
  for (int i = 0; i < GUARD; i++) faults += memory[i] || array[words * COUNT + i];
  printf("%d", faults + strays);
}

static void check_all(void) {
  for (words = 2; words <= 7; words++) check(by_key), check(while_sorting), check(at_random);
  putchar('\n');
}

int main(void) {
  check_all();
  for (size_t size = 1 << 24; size > 0; size /= 2)
    while (malloc(size)) continue;
  check_all();
}
