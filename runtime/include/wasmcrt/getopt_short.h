#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
int getopt(int, char *const[], const char *);
char **__p_optarg(void);
int *__p_optind(void);
int *__p_opterr(void);
int *__p_optopt(void);
int *__p_optreset(void);
__WASMCRT_END

#define optarg (*__p_optarg())
#define optind (*__p_optind())
#define opterr (*__p_opterr())
#define optopt (*__p_optopt())
#define optreset (*__p_optreset())
