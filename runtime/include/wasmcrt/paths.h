#pragma once
#include <wasmcrt/base.h>
__WASMCRT_BEGIN

#ifndef _MAX_PATH
#define _MAX_PATH 260
#endif
#define _MAX_DRIVE 3
#define _MAX_DIR 256
#define _MAX_FNAME 256
#define _MAX_EXT 256

#ifdef __cplusplus
#define __WASMCRT_PATH_OVERLOADS(type, make, split, search) \
  extern "C++" template <size_t __size> \
  inline errno_t make(type (&__to)[__size], const type *__drive, const type *__directory, const type *__name, \
                      const type *__extension) { \
    return make(__to, __size, __drive, __directory, __name, __extension); \
  } \
  extern "C++" template <size_t __a, size_t __b, size_t __c, size_t __d> \
  inline errno_t split(const type *__path, type (&__drive)[__a], type (&__directory)[__b], type (&__name)[__c], \
                       type (&__extension)[__d]) { \
    return split(__path, __drive, __a, __directory, __b, __name, __c, __extension, __d); \
  } \
  extern "C++" template <size_t __size> \
  inline errno_t search(const type *__name, const type *__variable, type (&__to)[__size]) { \
    return search(__name, __variable, __to, __size); \
  }
#else
#define __WASMCRT_PATH_OVERLOADS(type, make, split, search)
#endif

char *_fullpath(char *, const char *, size_t);
wchar_t *_wfullpath(wchar_t *, const wchar_t *, size_t);
char *realpath(const char *, char *);
char *canonicalize_file_name(const char *);

void _makepath(char *, const char *, const char *, const char *, const char *);
void _wmakepath(wchar_t *, const wchar_t *, const wchar_t *, const wchar_t *, const wchar_t *);
errno_t _makepath_s(char *, size_t, const char *, const char *, const char *, const char *);
errno_t _wmakepath_s(wchar_t *, size_t, const wchar_t *, const wchar_t *, const wchar_t *, const wchar_t *);
void _splitpath(const char *, char *, char *, char *, char *);
void _wsplitpath(const wchar_t *, wchar_t *, wchar_t *, wchar_t *, wchar_t *);
errno_t _splitpath_s(const char *, char *, size_t, char *, size_t, char *, size_t, char *, size_t);
errno_t _wsplitpath_s(const wchar_t *, wchar_t *, size_t, wchar_t *, size_t, wchar_t *, size_t, wchar_t *, size_t);
void _searchenv(const char *, const char *, char *);
void _wsearchenv(const wchar_t *, const wchar_t *, wchar_t *);
errno_t _searchenv_s(const char *, const char *, char *, size_t);
errno_t _wsearchenv_s(const wchar_t *, const wchar_t *, wchar_t *, size_t);
__WASMCRT_PATH_OVERLOADS(char, _makepath_s, _splitpath_s, _searchenv_s)
__WASMCRT_PATH_OVERLOADS(wchar_t, _wmakepath_s, _wsplitpath_s, _wsearchenv_s)

char *mktemp(char *);
char *mkdtemp(char *);
int mkstemp(char *);
int mkstemps(char *, int);
int mkostemp(char *, int);
int mkostemps(char *, int, int);

int *__wasmcrt_fmode(void);
#define _fmode (*__wasmcrt_fmode())
errno_t _get_fmode(int *);
errno_t _set_fmode(int);

__WASMCRT_END
