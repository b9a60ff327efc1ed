/* Reads lines of numbers from stdin to its end, or writes BYTES to stdout. Usage: streams ROW BYTES */
#define _POSIX_C_SOURCE 200809L
#include "measure.h"

enum { BATCH = 1000 };

static unsigned checksum;
static long unwritten;

/* Each step makes one call, and gives 0 at the end. */
static int step_fgets(void) {
  static char line[256];
  if (!fgets(line, sizeof line, stdin)) return 0;
  checksum = checksum * 33 + line[1];
  return 1;
}

static int step_getline(void) {
  static char *line;
  static size_t capacity;
  long length = getline(&line, &capacity, stdin);
  if (length < 0) return 0;
  checksum = checksum * 33 + line[length / 2];
  return 1;
}

static int step_getchar(void) {
  int byte = getchar();
  checksum = checksum * 33 + byte;
  return byte != EOF;
}

static int step_scanf(void) {
  int number = 0;
  int fields = scanf("%d", &number);
  checksum = checksum * 33 + number;
  return fields == 1;
}

static int step_putchar(void) {
  checksum = checksum * 33 + putchar(unwritten % 64 ? 'a' + unwritten % 16 : '\n');
  return --unwritten > 0;
}

static int step_fwrite(void) {
  static const char record[] = "A record of some length, of which each call writes a part of its own size.\n";
  size_t length = fwrite(record + unwritten % 61, 1, sizeof record - 1 - unwritten % 61, stdout);
  checksum = checksum * 33 + length;
  return (unwritten -= length) > 0 && length > 0;
}

/* A loop that is entered often, so that an engine can swap in its optimised code. */
__attribute__((noinline)) static int run_batch(int (*step)(void)) {
  int calls = 0;
  while (calls < BATCH && step()) calls++;
  return calls;
}

static const struct {
  const char *row;
  int (*step)(void);
} rows[] = {{"stream-fgets", step_fgets}, {"stream-getline", step_getline}, {"stream-getchar", step_getchar},
            {"stream-scanf", step_scanf}, {"stream-putchar", step_putchar}, {"stream-fwrite", step_fwrite}};

int main(int argc, char **argv) {
  for (size_t i = 0; argc == 3 && i < sizeof rows / sizeof *rows; i++) {
    if (strcmp(argv[1], rows[i].row) != 0) continue;
    unwritten = atol(argv[2]);
    double start = now_ns(), calls = 0;
    for (int done = BATCH; done == BATCH; calls += done) done = run_batch(rows[i].step);
    fflush(stdout);
    report(argv[1], (now_ns() - start) / calls, checksum);
    return 0;
  }
  return 2;
}
