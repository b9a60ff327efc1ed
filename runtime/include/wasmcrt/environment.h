#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
char *getenv(const char *);
char *secure_getenv(const char *);
int setenv(const char *, const char *, int);
int unsetenv(const char *);
int clearenv(void);
#ifdef __WASMCRT_UCRT__
int putenv(const char *);
#else
int putenv(char *);
#endif

wchar_t *_wgetenv(const wchar_t *);
int _putenv(const char *);
int _wputenv(const wchar_t *);
errno_t _putenv_s(const char *, const char *);
errno_t _wputenv_s(const wchar_t *, const wchar_t *);
errno_t getenv_s(size_t *, char *, size_t, const char *);
errno_t _wgetenv_s(size_t *, wchar_t *, size_t, const wchar_t *);
errno_t _dupenv_s(char **, size_t *, const char *);
errno_t _wdupenv_s(wchar_t **, size_t *, const wchar_t *);

errno_t _get_pgmptr(char **);
errno_t _get_wpgmptr(wchar_t **);
const char *getprogname(void);
void setprogname(const char *);
int getsubopt(char **, char *const *, char **);
int rpmatch(const char *);

char ***__p__environ(void);
wchar_t ***__p__wenviron(void);
int *__p___argc(void);
char ***__p___argv(void);
wchar_t ***__p___wargv(void);
char **__p__pgmptr(void);
wchar_t **__p__wpgmptr(void);
__WASMCRT_END

#define environ (*__p__environ())
#define _environ (*__p__environ())
#define __environ (*__p__environ())
#define _wenviron (*__p__wenviron())
#define __argc (*__p___argc())
#define __argv (*__p___argv())
#define __wargv (*__p___wargv())
#define _pgmptr (*__p__pgmptr())
#define _wpgmptr (*__p__wpgmptr())

#define _MAX_ENV 32767

#ifdef __cplusplus
extern "C++" template <size_t __size> inline errno_t getenv_s(size_t *__needed, char (&__to)[__size], const char *__name) {
  return getenv_s(__needed, __to, __size, __name);
}
extern "C++" template <size_t __size>
inline errno_t _wgetenv_s(size_t *__needed, wchar_t (&__to)[__size], const wchar_t *__name) {
  return _wgetenv_s(__needed, __to, __size, __name);
}
#endif
