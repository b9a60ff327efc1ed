/* With Check on, the program stops at the line that goes wrong. */
#include <stdio.h>

int main(void)
{
    int squares[5];

    for (int i = 0; i <= 5; i++) {
        squares[i] = i * i;
        printf("%d squared is %d\n", i, squares[i]);
    }
    return 0;
}
