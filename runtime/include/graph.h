/* Watcom's graphics library. */
#pragma once
#include <wasmcrt/base.h>
#include <wasmcrt/segments.h>

#define _MAXRESMODE (-3)
#define _MAXCOLORMODE (-2)
#define _DEFAULTMODE (-1)
#define _TEXTBW40 0
#define _TEXTC40 1
#define _TEXTBW80 2
#define _TEXTC80 3
#define _MRES4COLOR 4
#define _MRESNOCOLOR 5
#define _HRESBW 6
#define _TEXTMONO 7
#define _HERCMONO 11
#define _MRES16COLOR 13
#define _HRES16COLOR 14
#define _ERESNOCOLOR 15
#define _ERESCOLOR 16
#define _VRES2COLOR 17
#define _VRES16COLOR 18
#define _MRES256COLOR 19
#define _URES256COLOR 0x100
#define _VRES256COLOR 0x101
#define _SVRES16COLOR 0x102
#define _SVRES256COLOR 0x103
#define _XRES16COLOR 0x104
#define _XRES256COLOR 0x105

#define _NODISPLAY (-1)
#define _UNKNOWN 0
#define _MDPA 1
#define _CGA 2
#define _HERCULES 3
#define _MCGA 4
#define _EGA 5
#define _VGA 6
#define _SVGA 7

#define _MONO 1
#define _COLOR 2
#define _ENHANCED 3
#define _ANALOGMONO 5
#define _ANALOGCOLOR 6

#define _GCLEARSCREEN 0
#define _GVIEWPORT 1
#define _GWINDOW 2

#define _GBORDER 2
#define _GFILLINTERIOR 3

#define _GOR 0
#define _GAND 1
#define _GPRESET 2
#define _GPSET 3
#define _GXOR 4

#define _GCURSOROFF 0
#define _GCURSORON 1

/* For the palette: six bits each of blue, green and red. */
#define _BLACK 0x000000L
#define _BLUE 0x2a0000L
#define _GREEN 0x002a00L
#define _CYAN 0x2a2a00L
#define _RED 0x00002aL
#define _MAGENTA 0x2a002aL
#define _BROWN 0x00152aL
#define _WHITE 0x2a2a2aL
#define _GRAY 0x151515L
#define _LIGHTBLUE 0x3f1515L
#define _LIGHTGREEN 0x153f15L
#define _LIGHTCYAN 0x3f3f15L
#define _LIGHTRED 0x15153fL
#define _LIGHTMAGENTA 0x3f153fL
#define _YELLOW 0x153f3fL
#define _BRIGHTWHITE 0x3f3f3fL

struct xycoord {
  short xcoord, ycoord;
};

struct rccoord {
  short row, col;
};

struct videoconfig {
  short numxpixels, numypixels, numtextcols, numtextrows, numcolors, bitsperpixel, numvideopages;
  short mode, adapter, monitor, memory;
};

__WASMCRT_BEGIN
short _setvideomode(short);
struct videoconfig *_getvideoconfig(struct videoconfig *);
void _clearscreen(short);

void _setcliprgn(short, short, short, short);
void _getcliprgn(short *, short *, short *, short *);
void _setviewport(short, short, short, short);
struct xycoord _setvieworg(short, short);
struct xycoord _getphyscoord(short, short);
struct xycoord _getviewcoord(short, short);

short _setcolor(short);
short _getcolor(void);
long _setbkcolor(long);
long _getbkcolor(void);
long _remappalette(short, long);
short _remapallpalette(const long *);
short _setplotaction(short);
short _getplotaction(void);
void _setlinestyle(unsigned short);
unsigned short _getlinestyle(void);
void _setfillmask(const unsigned char *);
unsigned char *_getfillmask(unsigned char *);

struct xycoord _moveto(short, short);
struct xycoord _getcurrentposition(void);
short _lineto(short, short);
short _setpixel(short, short);
short _getpixel(short, short);
short _rectangle(short, short, short, short, short);
short _ellipse(short, short, short, short, short);
short _arc(short, short, short, short, short, short, short, short);
short _pie(short, short, short, short, short, short, short, short, short);
short _polygon(short, short, const struct xycoord *);
short _floodfill(short, short, short);

long _imagesize(short, short, short, short);
void _getimage(short, short, short, short, char *);
void _putimage(short, short, const char *, short);

void _outtext(const char *);
struct rccoord _settextposition(short, short);
struct rccoord _gettextposition(void);
short _settextcolor(short);
short _gettextcolor(void);
short _displaycursor(short);
__WASMCRT_END
