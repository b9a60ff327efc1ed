/* Many programs call scanf_s("%s", name) and leave out the size. At run time a missing argument looks like any other,
   so these overloads catch each call whose arguments are all pointers, and pass the sizes that the compiler knows. */
#pragma once
#include <wasmcrt/scanf.h>

/* The option that says that a size in bytes follows every target. */
#define __WASMCRT_SCAN_MEASURED 0x100u

/* The attribute also keeps an overload from having an address, so &scanf_s is still the real function. */
#define __WASMCRT_TARGET(name) void *const name __attribute__((__pass_object_size__(1)))
#define __WASMCRT_MEASURE(name) name, (void *)__builtin_object_size(name, 1)
#define __WASMCRT_PASS(name) name

#define __WASMCRT_EACH_1(each) each(__a)
#define __WASMCRT_EACH_2(each) __WASMCRT_EACH_1(each), each(__b)
#define __WASMCRT_EACH_3(each) __WASMCRT_EACH_2(each), each(__c)
#define __WASMCRT_EACH_4(each) __WASMCRT_EACH_3(each), each(__d)
#define __WASMCRT_EACH_5(each) __WASMCRT_EACH_4(each), each(__e)
#define __WASMCRT_EACH_6(each) __WASMCRT_EACH_5(each), each(__f)

/* A size of 0 passes for a null pointer, so a call that ends in one is given the usual meaning. */
#define __WASMCRT_UNSIZED_FORM(name, parameters, engine, input, each, last) \
  static __inline__ __attribute__((__overloadable__, __nodebug__)) int name(__WASMCRT_SPREAD parameters, \
                                                                            each(__WASMCRT_TARGET)) { \
    void *__plain[] = {each(__WASMCRT_PASS)}, *__measured[] = {each(__WASMCRT_MEASURE)}; \
    return engine(__WASMCRT_SCAN_S | (last ? __WASMCRT_SCAN_MEASURED : 0), __WASMCRT_SPREAD input, __format, 0, \
                  (va_list)(last ? __measured : __plain)); \
  }

#define __WASMCRT_UNSIZED(name, parameters, engine, input) \
  __WASMCRT_UNSIZED_FORM(name, parameters, engine, input, __WASMCRT_EACH_1, __a) \
  __WASMCRT_UNSIZED_FORM(name, parameters, engine, input, __WASMCRT_EACH_2, __b) \
  __WASMCRT_UNSIZED_FORM(name, parameters, engine, input, __WASMCRT_EACH_3, __c) \
  __WASMCRT_UNSIZED_FORM(name, parameters, engine, input, __WASMCRT_EACH_4, __d) \
  __WASMCRT_UNSIZED_FORM(name, parameters, engine, input, __WASMCRT_EACH_5, __e) \
  __WASMCRT_UNSIZED_FORM(name, parameters, engine, input, __WASMCRT_EACH_6, __f)

#ifdef __cplusplus
extern "C++" {
#endif
#ifndef scanf_s
__WASMCRT_UNSIZED(scanf_s, (const char *__format), __stdio_common_vfscanf, (__acrt_iob_func(0)))
#endif
#ifndef fscanf_s
__WASMCRT_UNSIZED(fscanf_s, (FILE *__stream, const char *__format), __stdio_common_vfscanf, (__stream))
#endif
#ifndef sscanf_s
__WASMCRT_UNSIZED(sscanf_s, (const char *__text, const char *__format), __stdio_common_vsscanf, (__text, (size_t)-1))
#endif
#ifdef __cplusplus
}
#endif
