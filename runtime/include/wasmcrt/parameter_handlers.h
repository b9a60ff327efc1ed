#pragma once
#include <wasmcrt/base.h>

__WASMCRT_BEGIN

typedef void (*_invalid_parameter_handler)(const wchar_t *, const wchar_t *, const wchar_t *, unsigned,
                                           __UINTPTR_TYPE__);
typedef __UINTPTR_TYPE__ uintptr_t;

_invalid_parameter_handler _get_invalid_parameter_handler(void);
_invalid_parameter_handler _set_invalid_parameter_handler(_invalid_parameter_handler);
_invalid_parameter_handler _get_thread_local_invalid_parameter_handler(void);
_invalid_parameter_handler _set_thread_local_invalid_parameter_handler(_invalid_parameter_handler);

void _invalid_parameter(const wchar_t *, const wchar_t *, const wchar_t *, unsigned, uintptr_t);
void _invalid_parameter_noinfo(void);
__WASMCRT_NORETURN void _invalid_parameter_noinfo_noreturn(void);
__WASMCRT_NORETURN void _invoke_watson(const wchar_t *, const wchar_t *, const wchar_t *, unsigned, uintptr_t);

typedef void (*constraint_handler_t)(const char *, void *, errno_t);

constraint_handler_t set_constraint_handler_s(constraint_handler_t);
void abort_handler_s(const char *, void *, errno_t);
void ignore_handler_s(const char *, void *, errno_t);

__WASMCRT_END
