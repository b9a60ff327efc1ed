/* This file has the inline printf of the UCRT's headers, and log.c has
   the plain names. On Windows that mixture can end in LNK2019. Here it
   links: run it, then find both paths under Imports. */
#include <stdio.h>

void log_line(const char *format, ...);

int main(void)
{
    printf_s("main.c prints through %s\n", "__stdio_common_vfprintf_s");
    log_line("log.c prints through %s", "vprintf");
    return 0;
}
