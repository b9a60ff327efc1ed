/* The SIMD string functions against plain loops, on strings that end where a page, or memory itself, does. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PAGE = 1 << 16, ROUNDS = 30000 };

static unsigned below(unsigned limit) {
  static unsigned long long state = 1;
  state = state * 6364136223846793005u + 1442695040888963407u;
  return (state >> 33) % limit;
}

static int sign(int order) { return (order > 0) - (order < 0); }

static int plain_compare(const char *a, const char *b, size_t most) {
  for (; most > 0; a++, b++, most--)
    if (*a != *b || !*a) return sign((unsigned char)*a - (unsigned char)*b);
  return 0;
}

static char *plain_find(char *text, size_t size, const char *needle, size_t length, int from_end) {
  for (size_t i = 0; i + length <= size; i++) {
    char *at = from_end ? text + size - length - i : text + i;
    if (!plain_compare(at, needle, length)) return at;
  }
  return NULL;
}

static int failures;
#define CHECK(condition) ((condition) || failures++ > 9 || printf("round %d: %s\n", round, #condition))

int main(void) {
  static char copy[1024];
  printf("checking\n");
  char *end = (char *)((__builtin_wasm_memory_grow(0, 3) + 3) * PAGE);
  for (int round = 0; round < ROUNDS; round++) {
    size_t length = below(below(4) ? 40 : 700), other_length = below(2) ? length : below(length + 1);
    size_t most = below(length + 20), gap = below(2) * below(length + 20);
    char *ends[] = {end, end - PAGE + gap, end - 2 * PAGE + below(length + 20)};
    int place = below(3);
    char *text = ends[place] - length - 1, *other = ends[(place + 1) % 3] - other_length - 1;
    unsigned rarity = 2 + below(2) * below(200);
    for (size_t i = 0; i < length; i++) text[i] = below(rarity) ? 'a' : "b\xe9"[below(2)];
    text[length] = other[other_length] = 0;
    for (size_t i = 0, from = below(length - other_length + 1); i < other_length; i++) other[i] = text[from + i];
    if (other_length > 0 && below(2)) other[below(other_length)] = 'b';
    char byte = "ab\xe9z"[below(5)];
    size_t bounded = most < length ? most : length, shorter = most < other_length ? most : other_length;

    CHECK(strlen(text) == length);
    CHECK(strnlen(text, most) == bounded);
    CHECK(strnlen(text, -1) == length);
    CHECK(memchr(text, byte, bounded) == plain_find(text, bounded, &byte, 1, 0));
    CHECK(memrchr(text, byte, bounded) == plain_find(text, bounded, &byte, 1, 1));
    CHECK(memchr(end - most, 'z', most) == NULL);
    CHECK(strchr(text, byte) == plain_find(text, length + 1, &byte, 1, 0));
    CHECK(strrchr(text, byte) == plain_find(text, length + 1, &byte, 1, 1));
    CHECK(sign(strcmp(text, other)) == plain_compare(text, other, -1));
    CHECK(sign(strncmp(text, other, most)) == plain_compare(text, other, most));
    CHECK(sign(memcmp(text, other, shorter)) == plain_compare(text, other, shorter));
    CHECK(strstr(text, other) == plain_find(text, length, other, other_length, 0));
    CHECK(memmem(text, bounded, other, shorter / 4) == plain_find(text, bounded, other, shorter / 4, 0));
    CHECK(strspn(text, "a") == strcspn(text, "b\xe9"));
    CHECK(!plain_compare(strcpy(copy + 8, text), text, -1));
    CHECK(!plain_compare(memmove(copy + below(16), copy + 8, length + 1), text, -1));

    int value = (int)below(2000000000) - 1000000000 >> below(30), scanned;
    int size = sprintf(copy, "%d", value) + 1;
    char *number = memcpy(end - size - below(2) * below(20), copy, size);
    CHECK(atoi(number) == value && strtod(number, NULL) == value);
    CHECK(sscanf(number, "%d", &scanned) == 1 && scanned == value);
  }
  printf("%d failures\n", failures);
}
