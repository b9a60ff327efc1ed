/* No include guard: each inclusion defines assert again, by the NDEBUG of the moment. */
#include <wasmcrt/base.h>

__WASMCRT_BEGIN
__WASMCRT_NORETURN void _assert(const char *, const char *, unsigned);
__WASMCRT_NORETURN void _wassert(const wchar_t *, const wchar_t *, unsigned);
__WASMCRT_NORETURN void __assert_fail(const char *, const char *, unsigned, const char *);
__WASMCRT_END

#undef assert
#if defined NDEBUG
#define assert(...) ((void)0)
#elif defined __WASMCRT_UCRT__
#define assert(...) ((__VA_ARGS__) ? (void)0 : _assert(#__VA_ARGS__, __FILE__, __LINE__))
#else
#define assert(...) ((__VA_ARGS__) ? (void)0 : __assert_fail(#__VA_ARGS__, __FILE__, __LINE__, __extension__ __func__))
#endif

#if !defined __cplusplus && __STDC_VERSION__ >= 201112L && __STDC_VERSION__ < 202311L
#define static_assert _Static_assert
#endif
