#include <stdio.h>

int main(int argc, char **argv) {
  printf("Hello from a program with %d argument.\n", argc);
  return 0;
}
