/* Watcom's graphics library, on a canvas. */
#include <conio.h>
#include <graph.h>
#include <math.h>

void main()
{
    _setvideomode(_VRES16COLOR);

    for (int step = 0; step < 120; step++) {
        double from = step * atan(1) / 15, to = 3 * from;
        _setcolor(9 + step / 20);
        _moveto(320 + 220 * cos(from), 240 + 220 * sin(from));
        _lineto(320 + 220 * cos(to), 240 + 220 * sin(to));
    }
    _setcolor(15);
    _ellipse(_GBORDER, 100, 20, 540, 460);
    _rectangle(_GBORDER, 0, 0, 639, 479);
    _setcolor(1);
    _floodfill(10, 10, 15);

    getch();
    _setvideomode(_DEFAULTMODE);
}
