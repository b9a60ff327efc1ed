/* The keyboard and the screen, as Microsoft, Watcom and Turbo C have them. */
#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
int _getch(void);
int _getch_nolock(void);
int getch(void);
int _getche(void);
int _getche_nolock(void);
int getche(void);
wint_t _getwch(void);
wint_t _getwch_nolock(void);
wint_t _getwche(void);
wint_t _getwche_nolock(void);
int _kbhit(void);
int kbhit(void);
int _ungetch(int);
int _ungetch_nolock(int);
int ungetch(int);
wint_t _ungetwch(wint_t);
wint_t _ungetwch_nolock(wint_t);

char *_cgets(char *);
char *cgets(char *);
wchar_t *_cgetws(wchar_t *);
errno_t _cgets_s(char *, size_t, size_t *);
errno_t _cgetws_s(wchar_t *, size_t, size_t *);
char *getpass(const char *);

int _putch(int);
int _putch_nolock(int);
int putch(int);
wint_t _putwch(wchar_t);
wint_t _putwch_nolock(wchar_t);
int _cputs(const char *);
int cputs(const char *);
int _cputws(const wchar_t *);

/* Turbo C's. Columns and rows count from 1. */
struct text_info {
  unsigned char winleft, wintop, winright, winbottom;
  unsigned char attribute, normattr, currmode;
  unsigned char screenheight, screenwidth, curx, cury;
};

void clrscr(void);
void clreol(void);
void insline(void);
void delline(void);
void gotoxy(int, int);
int wherex(void);
int wherey(void);
void window(int, int, int, int);
void textcolor(int);
void textbackground(int);
void textattr(int);
void highvideo(void);
void lowvideo(void);
void normvideo(void);
void textmode(int);
void _setcursortype(int);
void gettextinfo(struct text_info *);
int gettext(int, int, int, int, void *);
int puttext(int, int, int, int, const void *);
int movetext(int, int, int, int, int, int);
__WASMCRT_END

enum {
  BLACK,
  BLUE,
  GREEN,
  CYAN,
  RED,
  MAGENTA,
  BROWN,
  LIGHTGRAY,
  DARKGRAY,
  LIGHTBLUE,
  LIGHTGREEN,
  LIGHTCYAN,
  LIGHTRED,
  LIGHTMAGENTA,
  YELLOW,
  WHITE,
  BLINK = 128
};

enum { LASTMODE = -1, BW40, C40, BW80, C80, MONO = 7, C4350 = 64 };

#define _NOCURSOR 0
#define _SOLIDCURSOR 1
#define _NORMALCURSOR 2

#ifdef __cplusplus
extern "C++" template <size_t __size> inline errno_t _cgets_s(char (&__to)[__size], size_t *__count) {
  return _cgets_s(__to, __size, __count);
}
extern "C++" template <size_t __size> inline errno_t _cgetws_s(wchar_t (&__to)[__size], size_t *__count) {
  return _cgetws_s(__to, __size, __count);
}
#endif
