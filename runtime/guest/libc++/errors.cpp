// Where libc++ would throw, it prints a message and aborts. Its own way of that leaves the line unfinished.
#include <__verbose_abort>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <version>

_LIBCPP_BEGIN_NAMESPACE_STD

__attribute__((weak)) void __libcpp_verbose_abort(const char *format, ...) noexcept {
  va_list args;
  va_start(args, format);
  vfprintf(stderr, format, args);
  fputc('\n', stderr);
  abort();
}

_LIBCPP_END_NAMESPACE_STD
