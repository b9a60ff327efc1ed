#pragma once
#include <wasmcrt/string_forms.h>

/* What the comparisons that ignore case give for NULL. */
#define _NLSCMPERROR 0x7fffffff

__WASMCRT_BEGIN
void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
void *mempcpy(void *, const void *, size_t);
void *memccpy(void *, const void *, int, size_t);
void *_memccpy(void *, const void *, int, size_t);
void *memset(void *, int, size_t);
void *memset_explicit(void *, int, size_t);
void explicit_bzero(void *, size_t);
int memcmp(const void *, const void *, size_t);
int timingsafe_bcmp(const void *, const void *, size_t);
int timingsafe_memcmp(const void *, const void *, size_t);
__WASMCRT_COUNTED_SEARCH(void, memchr, int);
__WASMCRT_COUNTED_SEARCH(void, memrchr, int);
__WASMCRT_SEARCH(void, rawmemchr, int);
void *memmem(const void *, size_t, const void *, size_t);

size_t strlen(const char *);
size_t strnlen(const char *, size_t);
char *strcpy(char *, const char *);
char *strncpy(char *, const char *, size_t);
char *stpcpy(char *, const char *);
char *stpncpy(char *, const char *, size_t);
char *strcat(char *, const char *);
char *strncat(char *, const char *, size_t);
size_t strlcpy(char *, const char *, size_t);
size_t strlcat(char *, const char *, size_t);
char *strdup(const char *);
char *_strdup(const char *);
char *strndup(const char *, size_t);
int strcmp(const char *, const char *);
int strncmp(const char *, const char *, size_t);
int strverscmp(const char *, const char *);

__WASMCRT_SEARCH(char, strchr, int);
__WASMCRT_SEARCH(char, strrchr, int);
__WASMCRT_SEARCH(char, strchrnul, int);
__WASMCRT_SEARCH(char, strpbrk, const char *);
__WASMCRT_SEARCH(char, strstr, const char *);
__WASMCRT_SEARCH(char, strcasestr, const char *);
char *strnstr(const char *, const char *, size_t);
size_t strspn(const char *, const char *);
size_t strcspn(const char *, const char *);
char *strtok(char *, const char *);
char *strtok_r(char *, const char *, char **);
char *strsep(char **, const char *);
void strmode(unsigned, char *);

int _stricmp(const char *, const char *);
int stricmp(const char *, const char *);
int _strcmpi(const char *, const char *);
int strcmpi(const char *, const char *);
int _stricmp_l(const char *, const char *, _locale_t);
int _strnicmp(const char *, const char *, size_t);
int strnicmp(const char *, const char *, size_t);
int strncmpi(const char *, const char *, size_t);
int _strnicmp_l(const char *, const char *, size_t, _locale_t);
int _memicmp(const void *, const void *, size_t);
int memicmp(const void *, const void *, size_t);
int _memicmp_l(const void *, const void *, size_t, _locale_t);
char *_strlwr(char *);
char *strlwr(char *);
char *_strlwr_l(char *, _locale_t);
char *_strupr(char *);
char *strupr(char *);
char *_strupr_l(char *, _locale_t);
char *_strrev(char *);
char *strrev(char *);
char *_strset(char *, int);
char *strset(char *, int);
char *_strnset(char *, int, size_t);
char *strnset(char *, int, size_t);

errno_t memcpy_s(void *, rsize_t, const void *, rsize_t);
errno_t memmove_s(void *, rsize_t, const void *, rsize_t);
errno_t memset_s(void *, rsize_t, int, rsize_t);
size_t strnlen_s(const char *, size_t);
errno_t strcpy_s(char *, rsize_t, const char *);
errno_t strncpy_s(char *, rsize_t, const char *, rsize_t);
errno_t strcat_s(char *, rsize_t, const char *);
errno_t strncat_s(char *, rsize_t, const char *, rsize_t);
errno_t _strlwr_s(char *, size_t);
errno_t _strlwr_s_l(char *, size_t, _locale_t);
errno_t _strupr_s(char *, size_t);
errno_t _strupr_s_l(char *, size_t, _locale_t);
errno_t _strset_s(char *, size_t, int);
errno_t _strnset_s(char *, size_t, int, size_t);
#ifdef __WASMCRT_ANNEX_K_FORMS
char *strtok_s(char *, rsize_t *, const char *, char **) __WASMCRT_ALIAS(__annex_k_strtok_s);
#else
char *strtok_s(char *, const char *, char **);
#endif
__WASMCRT_END

__WASMCRT_FOR_ARRAY_1(char, strcpy_s, const char *)
__WASMCRT_FOR_ARRAY_2(char, strncpy_s, const char *, rsize_t)
__WASMCRT_FOR_ARRAY_1(char, strcat_s, const char *)
__WASMCRT_FOR_ARRAY_2(char, strncat_s, const char *, rsize_t)
__WASMCRT_FOR_ARRAY_0(char, _strlwr_s)
__WASMCRT_FOR_ARRAY_1(char, _strlwr_s_l, _locale_t)
__WASMCRT_FOR_ARRAY_0(char, _strupr_s)
__WASMCRT_FOR_ARRAY_1(char, _strupr_s_l, _locale_t)
__WASMCRT_FOR_ARRAY_1(char, _strset_s, int)
__WASMCRT_FOR_ARRAY_2(char, _strnset_s, int, size_t)

/* The copy lies in the caller's frame, so these cannot be functions. */
#define strndupa(text, most) \
  (__extension__({ \
    const char *__text = (text); \
    size_t __length = strnlen(__text, (most)); \
    char *__copy = (char *)__builtin_alloca(__length + 1); \
    __copy[__length] = 0; \
    (char *)memcpy(__copy, __text, __length); \
  }))
#define strdupa(text) strndupa(text, (size_t)-1)
