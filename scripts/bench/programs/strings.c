/* Searches and comparisons that run the whole length of a string. Usage: strings LENGTH CALLS */
#include "measure.h"

enum { TEXTS = 16 };

static const char needle[] = "tension";
static char *texts[TEXTS], *twins[TEXTS];
static int length;

/* Letters as frequent as in English, at every alignment. The needle and the only z come last. */
static void make_texts(void) {
  static const char letters[] = "eeeetttaaooiinnsshhrrdlcumwfgypb      ";
  for (int i = 0; i < TEXTS; i++) {
    texts[i] = (char *)malloc(length + 1 + TEXTS) + i;
    for (int at = 0; at < length; at++) texts[i][at] = letters[next_random() % (sizeof letters - 1)];
    strcpy(texts[i] + length - sizeof needle, needle);
    strcat(texts[i], "z");
    twins[i] = strcpy((char *)malloc(length + 1 + TEXTS) + i * 7 % TEXTS, texts[i]);
    twins[i][length - 1] -= i % 2;
  }
}

static unsigned find_end(int i) { return strlen(texts[i % TEXTS]); }
static unsigned find_byte(int i) { return (char *)memchr(texts[i % TEXTS], 'z', length) - texts[i % TEXTS]; }
static unsigned compare(int i) { return strcmp(texts[i % TEXTS], twins[i % TEXTS]) > 0; }
static unsigned find_word(int i) { return strstr(texts[i % TEXTS], needle) - texts[i % TEXTS]; }

static void measure_length(const char *name, unsigned (*call)(int), int count) {
  char row[32];
  snprintf(row, sizeof row, "%s-%d", name, length);
  measure(row, call, count);
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  length = atoi(argv[1]);
  make_texts();
  measure_length("strlen", find_end, atoi(argv[2]));
  measure_length("memchr", find_byte, atoi(argv[2]));
  measure_length("strcmp", compare, atoi(argv[2]));
  measure_length("strstr", find_word, atoi(argv[2]));
  return 0;
}
