/* The packaged libc++ was built for wasi-libc. Where that differs from us, its calls are renamed to these. */
#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <wchar.h>

enum { WASI_ERANGE = 68 };

int __cxx_errno;
FILE *__cxx_stdin, *__cxx_stdout, *__cxx_stderr;

/* The standard streams of C++ are constructed at priority 100. */
__attribute__((constructor(99))) static void find_streams(void) {
  __cxx_stdin = stdin;
  __cxx_stdout = stdout;
  __cxx_stderr = stderr;
}

/* There a clock is the address of its number. */
const int __cxx__CLOCK_MONOTONIC = CLOCK_MONOTONIC, __cxx__CLOCK_REALTIME = CLOCK_REALTIME;
int __cxx_clock_gettime(const int *clock, struct timespec *now) { return clock_gettime(*clock, now); }

/* The library only ever names all categories at once. */
locale_t __cxx_newlocale(int mask, const char *name, locale_t base) { return newlocale(LC_ALL_MASK, name, base); }
char *__cxx_setlocale(int category, const char *name) { return setlocale(LC_ALL, name); }
size_t __cxx___ctype_get_mb_cur_max(void) { return MB_CUR_MAX; }

int __cxx_fseeko(FILE *stream, long long offset, int origin) { return _fseeki64(stream, offset, origin); }
long long __cxx_ftello(FILE *stream) { return _ftelli64(stream); }

/* A stream that fails to open leaves its reason in the program's errno. Only ERANGE is read by the library itself. */
#define PARSER(type, name, parameters, arguments) \
  type __cxx_##name parameters { \
    int before = errno; \
    errno = 0; \
    type value = name arguments; \
    if (errno == ERANGE) __cxx_errno = WASI_ERANGE; \
    errno = before; \
    return value; \
  }
#define INTEGER_PARSERS(type, kind) \
  PARSER(type, strto##kind, (const char *text, char **end, int base), (text, end, base)) \
  PARSER(type, wcsto##kind, (const wchar_t *text, wchar_t **end, int base), (text, end, base))
#define FLOAT_PARSERS(type, kind) \
  PARSER(type, strto##kind, (const char *text, char **end), (text, end)) \
  PARSER(type, wcsto##kind, (const wchar_t *text, wchar_t **end), (text, end)) \
  PARSER(type, strto##kind##_l, (const char *text, char **end, locale_t locale), (text, end, locale))

INTEGER_PARSERS(long, l)
INTEGER_PARSERS(unsigned long, ul)
INTEGER_PARSERS(long long, ll)
INTEGER_PARSERS(unsigned long long, ull)
FLOAT_PARSERS(float, f)
FLOAT_PARSERS(double, d)

#ifdef __WASMCRT_POSIX__
FLOAT_PARSERS(long double, ld)
#else
/* A vtable holds the function that parses 128 bits, but long_double.cpp keeps every program from it. */
void __cxx_strtold_l(void *value, const char *text, char **end, locale_t locale) { abort(); }
#endif

/* A named locale is built with 32-bit characters in both profiles. */
size_t __cxx_mbrtowc(unsigned *to, const char *text, size_t size, mbstate_t *state) {
  wchar_t character = 0;
  size_t used = mbrtowc(&character, text, size, state);
  if (to) *to = character;
  return used;
}

size_t __cxx_mbsrtowcs(unsigned *to, const char **text, size_t room, mbstate_t *state) {
  size_t count = mbsrtowcs((wchar_t *)to, text, room, state);
  if (!to || count == (size_t)-1) return count;
  for (size_t left = count + (count < room); left-- > 0;) to[left] = ((wchar_t *)to)[left];
  return count;
}
