/* The source of the modules and of main.o. It leans on struct layouts, constants, callbacks and linked-in code. */
#include <errno.h>
#include <locale.h>
#include <math.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

int descending(const void *left, const void *right);

static jmp_buf place;

int main(void) {
    int numbers[3], saved = setjmp(place);
    if (saved) return saved;
    scanf("%d %d %d", numbers, numbers + 1, numbers + 2);
    qsort(numbers, 3, sizeof *numbers, descending);

    FILE *file = fopen("out.txt", "wb");
    fprintf(file, "%d %d %d", numbers[0], numbers[1], numbers[2]);
    fclose(file);
    struct stat status;
    stat("out.txt", &status);
    char *line = fgets(malloc(99), 99, fopen("out.txt", "r"));
    printf("%s, %d bytes, %d\n", line, (int)status.st_size, S_ISREG(status.st_mode));

    time_t moment = 86400 * 59;
    struct tm *date = gmtime(&moment);
    int is_missing = !fopen("missing", "r") && errno == ENOENT;
    printf("%d-%d %d %.3Lf %ls %s\n", date->tm_mon, date->tm_mday, is_missing, sinl(numbers[2]), L"wide",
           localeconv()->decimal_point);
    longjmp(place, 7);
}
