/* Each run adds its arguments to notes.txt. Find it under Files. */
#include <stdio.h>

int main(int argc, char *argv[])
{
    char line[200];
    FILE *notes = fopen("notes.txt", "a+");
    if (!notes) {
        perror("notes.txt");
        return 1;
    }

    for (int i = 1; i < argc; i++)
        fprintf(notes, "%s\n", argv[i]);

    rewind(notes);
    for (int number = 1; fgets(line, sizeof line, notes); number++)
        printf("%3d  %s", number, line);
    fclose(notes);
    return 0;
}
