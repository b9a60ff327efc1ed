/* Frees a random one of many live blocks and allocates another, most of them small. Usage: heap CALLS */
#include "measure.h"

enum { LIVE = 8192, STEPS = 65536 };

static unsigned char *blocks[LIVE];
static unsigned short slots[STEPS], sizes[STEPS];

static unsigned churn(int i) {
  unsigned char **slot = &blocks[slots[i % STEPS]];
  unsigned old = *slot ? **slot : 0;
  free(*slot);
  *slot = malloc(sizes[i % STEPS]);
  **slot = (unsigned char)i;
  return old;
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  for (int i = 0; i < STEPS; i++) {
    unsigned most = next_random() % 16 ? 128 : 4096;
    slots[i] = next_random() % LIVE;
    sizes[i] = 1 + next_random() % most;
  }
  measure("malloc-churn", churn, atoi(argv[1]));
  return 0;
}
