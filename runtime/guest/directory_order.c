/* The comparisons for scandir. Each is weak, so that a program may define one and use the other. */
#include <dirent.h>
#include <string.h>

__attribute__((weak)) int alphasort(const struct dirent **a, const struct dirent **b) {
  return strcoll((*a)->d_name, (*b)->d_name);
}

__attribute__((weak)) int versionsort(const struct dirent **a, const struct dirent **b) {
  return strverscmp((*a)->d_name, (*b)->d_name);
}
