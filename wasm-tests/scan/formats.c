/* A format and an input, through a string, a wide string, and streams that are refilled at every few bytes. */
#include "records.h"

static union {
  double alignment;
  char bytes[512];
} targets[4];
#define TARGETS &targets[0], &targets[1], &targets[2], &targets[3]

static void show(int result) {
  printf(" %d", result);
  for (int i = 0; i < 4; i++) print_bytes(&targets[i], 16);
  memset(targets, 0, sizeof targets);
}

static ssize_t read_some(void *cookie, char *to, size_t room) {
  char **rest = cookie;
  size_t count = strnlen(*rest, 1 + strlen(*rest) % 3);
  int scratch;
  /* The engine has to survive being called from within itself. */
  sscanf("0x1", "%i", &scratch);
  if (count > room) count = room;
  memcpy(to, *rest, count);
  *rest += count;
  return count;
}

int main(void) {
  static wchar_t format[LONGEST], input[LONGEST];
  while (next_case()) {
    char *rest = second;
    FILE *stream = fopencookie(&rest, "r", (cookie_io_functions_t){.read = read_some});
    int result = fscanf(stream, first, TARGETS), used = strlen(second);
    while (getc(stream) != EOF) used--;
    fclose(stream);
    printf("%d", used);
    show(result);
    show(sscanf(second, first, TARGETS));
    show(swscanf(widen(input, second), widen(format, first), TARGETS));
    putchar('\n');
  }
}
