/* Each case is a line of stdin, with a tab between its fields and ~ for a newline within one. */
#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { LONGEST = 1 << 15 };
static char first[LONGEST], *second;

static int next_case(void) {
  if (!fgets(first, sizeof first, stdin)) return 0;
  first[strcspn(first, "\n")] = 0;
  for (char *at = first; (at = strchr(at, '~'));) *at = '\n';
  second = strchr(first, '\t');
  *second++ = 0;
  return 1;
}

static wchar_t *widen(wchar_t *to, const char *text) {
  for (int i = 0; (to[i] = (unsigned char)text[i]);) i++;
  return to;
}

static void print_bytes(const void *bytes, int count) {
  putchar(' ');
  for (int i = 0; i < count; i++) printf("%02x", ((const unsigned char *)bytes)[i]);
}
