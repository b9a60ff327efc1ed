/* What the benchmark programs share. Each prints "<row> <ns per call> <checksum>" on stderr. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { ROUNDS = 5 };

static inline uint32_t next_random(void) {
  static uint64_t state = 0x9E3779B97F4A7C15u;
  state ^= state << 13;
  state ^= state >> 7;
  state ^= state << 17;
  return (uint32_t)(state >> 32);
}

static inline double now_ns(void) {
  struct timespec t;
  timespec_get(&t, TIME_UTC);
  return (double)(t.tv_sec % 1000000) * 1e9 + (double)t.tv_nsec;
}

static inline void report(const char *row, double ns, unsigned checksum) {
  fprintf(stderr, "%s %.2f %08x\n", row, ns, checksum);
}

/* Reports the best of a few rounds. */
static inline void measure(const char *row, unsigned (*call)(int), int count) {
  double best = 1e300;
  unsigned checksum = 0;
  for (int round = 0; round < ROUNDS; round++) {
    double start = now_ns();
    for (int i = 0; i < count; i++) checksum = checksum * 33 + call(i);
    double elapsed = now_ns() - start;
    if (elapsed < best) best = elapsed;
  }
  report(row, best / count, checksum);
}
