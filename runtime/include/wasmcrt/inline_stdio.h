/* In ucrt the printf and scanf families are inline functions over a few engines, unless _NO_CRT_STDIO_INLINE is set.

   __WASMCRT_STDIO(name, vname, (parameters), last, call) gives a variadic function and its va_list twin. The last of
   the parameters is named again, and the call passes __args to the engine. */
#pragma once
#include <wasmcrt/base.h>

#define __WASMCRT_SPREAD(...) __VA_ARGS__

#define __WASMCRT_VARIADIC_BODY(last, call) \
  { \
    va_list __args; \
    int __result; \
    __builtin_va_start(__args, last); \
    __result = call; \
    __builtin_va_end(__args); \
    return __result < 0 ? -1 : __result; \
  }

#if defined __WASMCRT_UCRT__ && !defined _NO_CRT_STDIO_INLINE

/* As on Windows, a function that a file uses and does not inline is a weak definition, which other files can use. */
#define __WASMCRT_INLINE extern __inline__ __attribute__((__gnu_inline__, __weak__, __nodebug__))
#ifdef __OPTIMIZE__
#define __WASMCRT_INLINE_AWAY extern __inline__ __attribute__((__gnu_inline__, __always_inline__, __nodebug__))
#else
#define __WASMCRT_INLINE_AWAY __WASMCRT_INLINE
#endif

#define __WASMCRT_STDIO_VARIADIC(name, parameters, last, call) \
  __WASMCRT_INLINE int name(__WASMCRT_SPREAD parameters, ...) __WASMCRT_VARIADIC_BODY(last, call)
#define __WASMCRT_STDIO_LISTED(name, parameters, call) \
  __WASMCRT_INLINE_AWAY int name(__WASMCRT_SPREAD parameters, va_list __args) { \
    int __result = call; \
    return __result < 0 ? -1 : __result; \
  }

#else

#define __WASMCRT_STDIO_VARIADIC(name, parameters, last, call) int name(__WASMCRT_SPREAD parameters, ...);
#define __WASMCRT_STDIO_LISTED(name, parameters, call) int name(__WASMCRT_SPREAD parameters, va_list);

#endif

#define __WASMCRT_STDIO(name, vname, parameters, last, call) \
  __WASMCRT_STDIO_VARIADIC(name, parameters, last, call) \
  __WASMCRT_STDIO_LISTED(vname, parameters, call)
