/* Numbers, dates and sorting in several languages. */
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

int by_locale(const void *left, const void *right)
{
    return strcoll(*(char *const *)left, *(char *const *)right);
}

int main(void)
{
    const char *locales[] = {"en_US.UTF-8", "de_DE.UTF-8", "sv_SE.UTF-8",
                             "ru_RU.UTF-8", "ja_JP.UTF-8"};
    const char *words[] = {"zebra", "ärlig", "Banan", "apa"};
    time_t now = time(NULL);
    char date[100];

    for (int i = 0; i < 5; i++) {
        setlocale(LC_ALL, locales[i]);
        strftime(date, sizeof date, "%A, %x", localtime(&now));
        qsort(words, 4, sizeof *words, by_locale);
        printf("\033[96m%s\033[0m\n  %'.2f\n  %s\n", locales[i], 1234567.891, date);
        printf("  %s %s %s %s\n", words[0], words[1], words[2], words[3]);
    }
    return 0;
}
