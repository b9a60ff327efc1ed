/* Snake, as Turbo C knew it. Steer with the arrow keys. */
#include <conio.h>
#include <dos.h>
#include <stdlib.h>
#include <time.h>

enum { WIDTH = 24, HEIGHT = 16 };
typedef struct { int x, y; } Cell;

Cell snake[WIDTH * HEIGHT] = {{4, 8}}, heading = {1, 0}, food;
int length = 1;

void paint(Cell cell, int colour)
{
    gotoxy(2 * cell.x + 1, cell.y + 2);
    textbackground(colour);
    cputs("  ");
    textbackground(BLACK);
}

int is_taken(Cell cell)
{
    for (int i = 0; i < length; i++)
        if (snake[i].x == cell.x && snake[i].y == cell.y)
            return 1;
    return cell.x % (WIDTH - 1) == 0 || cell.y % (HEIGHT - 1) == 0;
}

void drop_food(void)
{
    do
        food = (Cell){rand() % WIDTH, rand() % HEIGHT};
    while (is_taken(food));
    paint(food, RED);
    gotoxy(1, 1);
    textcolor(YELLOW);
    cprintf("Score %d", length - 1);
}

void steer(void)
{
    if (!kbhit())
        return;
    int key = getch();
    if (key != 0 && key != 224) /* An arrow is two codes. */
        return;
    key = getch();
    Cell turn = {(key == 77) - (key == 75), (key == 80) - (key == 72)};
    if (turn.x * heading.y != turn.y * heading.x)
        heading = turn;
}

void main()
{
    srand((unsigned)time(NULL));
    clrscr();
    _setcursortype(_NOCURSOR);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        Cell cell = {i % WIDTH, i / WIDTH};
        if (is_taken(cell))
            paint(cell, BLUE);
    }
    drop_food();

    for (;;) {
        delay(160);
        steer();
        Cell head = {snake[0].x + heading.x, snake[0].y + heading.y};
        if (is_taken(head))
            break;
        int eats = head.x == food.x && head.y == food.y;
        if (eats)
            length++;
        else
            paint(snake[length - 1], BLACK);
        for (int i = length - 1; i > 0; i--)
            snake[i] = snake[i - 1];
        paint(snake[0] = head, GREEN);
        if (eats)
            drop_food();
    }
    gotoxy(1, HEIGHT + 2);
    cputs("Game over.\r\n");
}
