/* Sorts 10,000 random elements. Usage: sorting CALLS */
#include "measure.h"

enum { COUNT = 10000 };

struct record {
  char name[20];
  int id;
};

static int numbers[COUNT], sorted_numbers[COUNT];
static struct record records[COUNT], sorted_records[COUNT];

static int by_value(const void *left, const void *right) {
  return (*(const int *)left > *(const int *)right) - (*(const int *)left < *(const int *)right);
}

static int by_name(const void *left, const void *right) { return strcmp(left, right); }

static unsigned sort_numbers(int i) {
  qsort(memcpy(sorted_numbers, numbers, sizeof numbers), COUNT, sizeof *numbers, by_value);
  return sorted_numbers[i * 997 % COUNT];
}

static unsigned sort_records(int i) {
  qsort(memcpy(sorted_records, records, sizeof records), COUNT, sizeof *records, by_name);
  return sorted_records[i * 997 % COUNT].id;
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  for (int i = 0; i < COUNT; i++) {
    numbers[i] = (int)next_random();
    records[i].id = i;
    snprintf(records[i].name, sizeof records[i].name, "%x-%d", (unsigned)next_random(), i);
  }
  measure("qsort-int", sort_numbers, atoi(argv[1]));
  measure("qsort-record", sort_records, atoi(argv[1]));
  return 0;
}
