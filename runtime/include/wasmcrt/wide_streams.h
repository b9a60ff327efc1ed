#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
FILE *_wfopen(const wchar_t *, const wchar_t *);
FILE *_wfsopen(const wchar_t *, const wchar_t *, int);
errno_t _wfopen_s(FILE **, const wchar_t *, const wchar_t *);
FILE *_wfreopen(const wchar_t *, const wchar_t *, FILE *);
errno_t _wfreopen_s(FILE **, const wchar_t *, const wchar_t *, FILE *);
FILE *_wfdopen(int, const wchar_t *);
FILE *open_wmemstream(wchar_t **, size_t *);
int fwide(FILE *, int);

wint_t fgetwc(FILE *);
wint_t fgetwc_unlocked(FILE *);
wint_t _fgetwc_nolock(FILE *);
wint_t getwc(FILE *);
wint_t getwc_unlocked(FILE *);
wint_t _getwc_nolock(FILE *);
wint_t getwchar(void);
wint_t getwchar_unlocked(void);
wint_t _getwchar_nolock(void);
wint_t _fgetwchar(void);
wint_t ungetwc(wint_t, FILE *);
wint_t _ungetwc_nolock(wint_t, FILE *);

wchar_t *fgetws(wchar_t *, int, FILE *);
wchar_t *fgetws_unlocked(wchar_t *, int, FILE *);
wchar_t *fgetwln(FILE *, size_t *);
wchar_t *_getws(wchar_t *);
wchar_t *_getws_s(wchar_t *, size_t);

wint_t fputwc(wchar_t, FILE *);
wint_t fputwc_unlocked(wchar_t, FILE *);
wint_t _fputwc_nolock(wchar_t, FILE *);
wint_t putwc(wchar_t, FILE *);
wint_t putwc_unlocked(wchar_t, FILE *);
wint_t _putwc_nolock(wchar_t, FILE *);
wint_t putwchar(wchar_t);
wint_t putwchar_unlocked(wchar_t);
wint_t _putwchar_nolock(wchar_t);
wint_t _fputwchar(wchar_t);
int fputws(const wchar_t *, FILE *);
int fputws_unlocked(const wchar_t *, FILE *);
int _putws(const wchar_t *);
void _wperror(const wchar_t *);
__WASMCRT_END

#ifdef __cplusplus
extern "C++" template <size_t __size> inline wchar_t *_getws_s(wchar_t (&__line)[__size]) {
  return _getws_s(__line, __size);
}
#endif
