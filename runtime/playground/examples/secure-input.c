/* Written for Visual Studio, and compiled unchanged in this page. */
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    char name[16], binary[33];
    int number;

    printf("What is your name? ");
    if (scanf_s("%s", name, (unsigned)sizeof name) != 1) {
        puts("That does not fit, and scanf_s noticed.");
        return 1;
    }

    printf("Hello, %s. Type numbers, and Ctrl-D to end.\n", name);
    while (scanf_s("%d", &number) == 1) {
        _itoa_s(number, binary, sizeof binary, 2);
        printf_s("%d is %#x, or %s\n", number, number, binary);
    }
    puts("Goodbye.");
    return 0;
}
