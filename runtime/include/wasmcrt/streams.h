#pragma once
#include <wasmcrt/base.h>

#define stdin (__acrt_iob_func(0))
#define stdout (__acrt_iob_func(1))
#define stderr (__acrt_iob_func(2))
#define EOF (-1)

#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

#ifdef __WASMCRT_UCRT__
#define BUFSIZ 512
#define FOPEN_MAX 20
#define _IOFBF 0x0000
#define _IOLBF 0x0040
#define _IONBF 0x0004
#else
#define BUFSIZ 8192
#define FOPEN_MAX 16
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#endif
#define _NFILE 512
#define _IOB_ENTRIES 3
#define L_ctermid 9

#define FPARSELN_UNESCESC 0x01
#define FPARSELN_UNESCCONT 0x02
#define FPARSELN_UNESCCOMM 0x04
#define FPARSELN_UNESCREST 0x08
#define FPARSELN_UNESCALL 0x0f

typedef long long fpos_t;
typedef long long fpos64_t;
typedef long long off64_t;

typedef ssize_t cookie_read_function_t(void *, char *, size_t);
typedef ssize_t cookie_write_function_t(void *, const char *, size_t);
typedef int cookie_seek_function_t(void *, off64_t *, int);
typedef int cookie_close_function_t(void *);
typedef struct {
  cookie_read_function_t *read;
  cookie_write_function_t *write;
  cookie_seek_function_t *seek;
  cookie_close_function_t *close;
} cookie_io_functions_t;

__WASMCRT_BEGIN
FILE *__acrt_iob_func(unsigned) __attribute__((__const__));

FILE *fopen(const char *, const char *);
FILE *fopen64(const char *, const char *);
FILE *_fsopen(const char *, const char *, int);
errno_t fopen_s(FILE **, const char *, const char *);
FILE *freopen(const char *, const char *, FILE *);
FILE *freopen64(const char *, const char *, FILE *);
errno_t freopen_s(FILE **, const char *, const char *, FILE *);
FILE *fdopen(int, const char *);
FILE *_fdopen(int, const char *);
FILE *tmpfile(void);
FILE *tmpfile64(void);
errno_t tmpfile_s(FILE **);
FILE *fmemopen(void *, size_t, const char *);
FILE *open_memstream(char **, size_t *);
FILE *fopencookie(void *, const char *, cookie_io_functions_t);
FILE *funopen(const void *, int (*)(void *, char *, int), int (*)(void *, const char *, int),
              off_t (*)(void *, off_t, int), int (*)(void *));
FILE *fropen(const void *, int (*)(void *, char *, int));
FILE *fwopen(const void *, int (*)(void *, const char *, int));

int fclose(FILE *);
int _fclose_nolock(FILE *);
int fcloseall(void);
int _fcloseall(void);
int rmtmp(void);
int _rmtmp(void);
int _getmaxstdio(void);
int _setmaxstdio(int);

int fflush(FILE *);
int fflush_unlocked(FILE *);
int _fflush_nolock(FILE *);
int flushall(void);
int _flushall(void);
int fpurge(FILE *);
int setvbuf(FILE *, char *, int, size_t);
void setbuf(FILE *, char *);
void setbuffer(FILE *, char *, size_t);
void setlinebuf(FILE *);

int fgetc(FILE *);
int fgetc_unlocked(FILE *);
int _fgetc_nolock(FILE *);
int getc(FILE *);
int getc_unlocked(FILE *);
int _getc_nolock(FILE *);
int getchar(void);
int getchar_unlocked(void);
int _getchar_nolock(void);
int fgetchar(void);
int _fgetchar(void);
int ungetc(int, FILE *);
int _ungetc_nolock(int, FILE *);
int getw(FILE *);
int _getw(FILE *);
size_t fread(void *, size_t, size_t, FILE *);
size_t fread_unlocked(void *, size_t, size_t, FILE *);
size_t _fread_nolock(void *, size_t, size_t, FILE *);
size_t fread_s(void *, size_t, size_t, size_t, FILE *);
size_t _fread_nolock_s(void *, size_t, size_t, size_t, FILE *);

char *fgets(char *, int, FILE *);
char *fgets_unlocked(char *, int, FILE *);
char *gets(char *);
char *gets_s(char *, rsize_t);
ssize_t getline(char **, size_t *, FILE *);
ssize_t getdelim(char **, size_t *, int, FILE *);
char *fgetln(FILE *, size_t *);
char *fparseln(FILE *, size_t *, size_t *, const char[3], int);

int fputc(int, FILE *);
int fputc_unlocked(int, FILE *);
int _fputc_nolock(int, FILE *);
int putc(int, FILE *);
int putc_unlocked(int, FILE *);
int _putc_nolock(int, FILE *);
int putchar(int);
int putchar_unlocked(int);
int _putchar_nolock(int);
int fputchar(int);
int _fputchar(int);
int putw(int, FILE *);
int _putw(int, FILE *);
int fputs(const char *, FILE *);
int fputs_unlocked(const char *, FILE *);
int puts(const char *);
size_t fwrite(const void *, size_t, size_t, FILE *);
size_t fwrite_unlocked(const void *, size_t, size_t, FILE *);
size_t _fwrite_nolock(const void *, size_t, size_t, FILE *);
void perror(const char *);

int fseek(FILE *, long, int);
int _fseek_nolock(FILE *, long, int);
int fseeko(FILE *, off_t, int);
int fseeko64(FILE *, off64_t, int);
int _fseeki64(FILE *, long long, int);
int _fseeki64_nolock(FILE *, long long, int);
long ftell(FILE *);
long _ftell_nolock(FILE *);
off_t ftello(FILE *);
off64_t ftello64(FILE *);
long long _ftelli64(FILE *);
long long _ftelli64_nolock(FILE *);
int fgetpos(FILE *, fpos_t *);
int fgetpos64(FILE *, fpos64_t *);
int fsetpos(FILE *, const fpos_t *);
int fsetpos64(FILE *, const fpos64_t *);
void rewind(FILE *);

int feof(FILE *);
int feof_unlocked(FILE *);
int ferror(FILE *);
int ferror_unlocked(FILE *);
void clearerr(FILE *);
void clearerr_unlocked(FILE *);
errno_t clearerr_s(FILE *);
int fileno(FILE *);
int fileno_unlocked(FILE *);
int _fileno(FILE *);
char *ctermid(char *);

void flockfile(FILE *);
int ftrylockfile(FILE *);
void funlockfile(FILE *);
void _lock_file(FILE *);
void _unlock_file(FILE *);
__WASMCRT_END

#ifdef __cplusplus
extern "C++" template <size_t __size> inline char *gets_s(char (&__line)[__size]) { return gets_s(__line, __size); }
#endif
