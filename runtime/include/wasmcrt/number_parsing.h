#pragma once
#include <wasmcrt/wide_number_parsing.h>

typedef struct {
  float f;
} _CRT_FLOAT;
typedef struct {
  double x;
} _CRT_DOUBLE;
/* The x87's 80 bits. */
typedef struct {
  unsigned char ld[10];
} _LDOUBLE;

__WASMCRT_BEGIN
long strtol(const char *, char **, int);
long strtol_l(const char *, char **, int, locale_t);
long _strtol_l(const char *, char **, int, _locale_t);
unsigned long strtoul(const char *, char **, int);
unsigned long strtoul_l(const char *, char **, int, locale_t);
unsigned long _strtoul_l(const char *, char **, int, _locale_t);
long long strtoll(const char *, char **, int);
long long strtoll_l(const char *, char **, int, locale_t);
long long _strtoll_l(const char *, char **, int, _locale_t);
unsigned long long strtoull(const char *, char **, int);
unsigned long long strtoull_l(const char *, char **, int, locale_t);
unsigned long long _strtoull_l(const char *, char **, int, _locale_t);
long long _strtoi64(const char *, char **, int);
long long _strtoi64_l(const char *, char **, int, _locale_t);
unsigned long long _strtoui64(const char *, char **, int);
unsigned long long _strtoui64_l(const char *, char **, int, _locale_t);

float strtof(const char *, char **);
float strtof_l(const char *, char **, locale_t);
float _strtof_l(const char *, char **, _locale_t);
double strtod(const char *, char **);
double strtod_l(const char *, char **, locale_t);
double _strtod_l(const char *, char **, _locale_t);
long double strtold(const char *, char **);
long double strtold_l(const char *, char **, locale_t);
long double _strtold_l(const char *, char **, _locale_t);

int atoi(const char *);
int _atoi_l(const char *, _locale_t);
long atol(const char *);
long _atol_l(const char *, _locale_t);
long long atoll(const char *);
long long _atoll_l(const char *, _locale_t);
long long _atoi64(const char *);
long long _atoi64_l(const char *, _locale_t);
double atof(const char *);
double _atof_l(const char *, _locale_t);

long long strtoq(const char *, char **, int);
unsigned long long strtouq(const char *, char **, int);
long long strtonum(const char *, long long, long long, const char **);
long a64l(const char *);
char *l64a(long);
int _atoflt(_CRT_FLOAT *, const char *);
int _atoflt_l(_CRT_FLOAT *, const char *, _locale_t);
int _atodbl(_CRT_DOUBLE *, const char *);
int _atodbl_l(_CRT_DOUBLE *, const char *, _locale_t);
int _atoldbl(_LDOUBLE *, const char *);
int _atoldbl_l(_LDOUBLE *, const char *, _locale_t);
__WASMCRT_END
