/* Prints a trace of random stream operations for each seed from argv[1] up to argv[2]. C or POSIX defines them all. */
#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define LARGEST 150000
#define PATH "subject"

static unsigned long long state;
static char block[LARGEST + 1], buffer[9000];

static int below(int limit) {
  state = state * 6364136223846793005ULL + 1442695040888963407ULL;
  return (int)((state >> 33) % limit);
}

/* Mostly small, often beside a buffer's size, and now and then larger than any buffer. */
static int some_size(void) {
  int kind = below(20);
  return kind < 14 ? below(40) : kind < 17 ? below(600) : kind < 19 ? (4096 << below(4)) + below(5) - 2 : below(LARGEST);
}

static void fill(int size, int with_nul) {
  int line = 1 << below(15);
  for (int i = 0; i < size; i++) block[i] = below(line + 1) == 0 ? '\n' : below(255) + !with_nul;
  block[size] = 0;
}

static unsigned hash(const void *bytes, size_t size) {
  unsigned sum = 0;
  for (size_t i = 0; i < size; i++) sum = sum * 31 + ((const unsigned char *)bytes)[i];
  return sum;
}

static void choose_buffering(FILE *stream) {
  int kind = below(6), size = 130 + below(sizeof buffer - 130);
  if (kind < 3) setvbuf(stream, kind ? buffer : NULL, kind == 0 ? _IONBF : kind == 1 ? _IOLBF : _IOFBF, size);
}

static void write_some(FILE *stream) {
  int size = some_size(), kind = below(4), item = 1 + below(3);
  fill(size, kind != 1);
  if (kind == 0) printf("fputc %d", fputc(below(512), stream));
  if (kind == 1) printf("fputs %d", fputs(block, stream) >= 0);
  if (kind == 2) printf("fwrite %d", (int)fwrite(block, item, size / item, stream));
  if (kind == 3) printf("fprintf %d", fprintf(stream, "%*d\n", size, item));
}

/* Gives whether it left a byte pushed back. */
static int read_some(FILE *stream) {
  static char *line;
  static size_t capacity;
  int size = some_size(), kind = below(5), item = 1 + below(3), count;
  if (kind == 0) printf("fgetc %d", fgetc(stream));
  if (kind == 1) {
    count = (int)fread(block, item, size / item, stream);
    printf("fread %d %x", count, hash(block, count * item));
  }
  if (kind == 2) {
    memset(block, '#', size + 1);
    count = fgets(block, size + 1, stream) != NULL;
    printf("fgets %d %x", count, hash(block, size + 1));
  }
  if (kind == 3) {
    count = (int)getdelim(&line, &capacity, item == 1 ? size % 256 : '\n', stream);
    printf("getdelim %d %x", count, hash(line, count + 1));
  }
  if (kind == 4 && (count = fgetc(stream)) != EOF) return printf("ungetc %d", ungetc(item == 1 ? count : size, stream));
  return 0;
}

static void seek_some(FILE *stream) {
  int kind = below(4), distance = some_size(), sign = below(2) ? 1 : -1;
  if (kind == 0) printf("set %d", fseek(stream, distance, SEEK_SET));
  if (kind == 1) printf("end %d", fseek(stream, sign * distance, SEEK_END));
  if (kind == 2) printf("current %d", fseek(stream, sign * distance, SEEK_CUR));
  if (kind == 3) rewind(stream);
}

static void show_file(void) {
  FILE *file = fopen(PATH, "r");
  for (size_t count; (count = fread(block, 1, LARGEST, file));) printf("file %d %x\n", (int)count, hash(block, count));
  fclose(file);
}

static void try_bytes(void) {
  static const char *const modes[] = {"r", "w", "a", "r+", "w+", "a+", "r+", "w+"};
  const char *mode = modes[below(8)];
  FILE *stream = fopen(PATH, "w");
  int size = below(2) ? some_size() : below(LARGEST);
  fill(size, 1);
  fwrite(block, 1, size, stream);
  fclose(stream);
  stream = fopen(PATH, mode);
  choose_buffering(stream);
  printf("mode %s\n", mode);
  for (int step = 0, was_writing = 0, has_pushback = 0; step < 60; step++) {
    int kind = below(10), writes = mode[1] ? below(2) : mode[0] != 'r';
    /* C asks for a seek between the directions, and glibc loses its place if a flush or a failed seek drops pushback. */
    if ((kind < 7 && writes != was_writing) || (kind >= 7 && has_pushback)) {
      has_pushback = fseek(stream, ftell(stream), SEEK_SET);
    }
    if (kind < 7) was_writing = writes;
    if (kind < 7 && writes) write_some(stream);
    if (kind < 7 && !writes) has_pushback |= read_some(stream);
    if (kind == 7) seek_some(stream);
    if (kind == 8) printf("fflush %d", fflush(stream));
    if (kind == 9) clearerr(stream);
    printf(" eof %d error %d", feof(stream) != 0, ferror(stream) != 0);
    printf(" at %ld\n", below(3) ? -1 : ftell(stream));
  }
  printf("fclose %d\n", fclose(stream));
  show_file();
}

static wchar_t some_character(void) {
  static const int firsts[] = {'\n', ' ', 0x80, 0x800, 0xe000, 0x10000}, counts[] = {1, 95, 0x780, 0x1000, 0x1000, 0xfffff};
  int kind = below(6);
  return firsts[kind] + below(counts[kind]);
}

static void try_wide(void) {
  static wchar_t text[3001];
  FILE *stream = fopen(PATH, "w");
  for (int step = below(40); step > 0; step--) {
    int length = some_size() % 3000;
    for (int i = 0; i < length; i++) text[i] = some_character();
    text[length] = 0;
    printf("fputws %d", fputws(text, stream) >= 0);
    printf(" fputwc %x\n", (unsigned)fputwc(some_character(), stream));
  }
  stream = freopen(PATH, "r", stream);
  for (wint_t unit; (unit = fgetwc(stream)) != WEOF;) {
    /* glibc 2.36 mistakes another character below 256 for the last byte that it has read. */
    wint_t other = 0x100 + below(0x1000);
    if (below(2)) printf("ungetwc %x ", (unsigned)ungetwc(below(2) ? unit : other, stream));
    if (fgetws(text, 2 + below(30), stream)) printf("fgetws %x\n", hash(text, wcslen(text) * sizeof *text));
  }
  fclose(stream);
  show_file();
}

static void try_memory(void) {
  char *text;
  size_t size;
  FILE *stream = open_memstream(&text, &size);
  for (int step = 0; step < 20; step++) {
    int kind = below(6);
    if (kind < 4) write_some(stream);
    if (kind == 4) printf("set %d", fseek(stream, below(ftell(stream) + 1), SEEK_SET));
    if (kind == 5 && fflush(stream) == 0) printf("flushed %d %x", (int)size, hash(text, size));
    printf(" at %ld\n", ftell(stream));
  }
  fclose(stream);
  printf("closed %d %x\n", (int)size, hash(text, size + 1));
  free(text);
}

int main(int count, char **arguments) {
  if (count != 3 || !setlocale(LC_CTYPE, "C.UTF-8")) return 2;
  for (int seed = atoi(arguments[1]); seed < atoi(arguments[2]); seed++) {
    state = seed * 0x9e3779b97f4a7c15ULL;
    printf("seed %d\n", seed);
    (seed % 10 == 8 ? try_wide : seed % 10 == 9 ? try_memory : try_bytes)();
  }
  return remove(PATH);
}
