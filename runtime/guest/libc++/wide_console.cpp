// wcin, wcout, wcerr and wclog. Unlike libc++'s own, they obey setlocale, as programs for Windows and glibc expect.
#include <clocale>
#include <cstdio>
#include <cwchar>
#include <iostream>

_LIBCPP_BEGIN_NAMESPACE_STD

namespace {
// It has no buffer, so that its output and that of wprintf stay in order.
class StandardBuffer : public wstreambuf {
  FILE *file;
  int_type last = WEOF;

public:
  explicit StandardBuffer(FILE *file) : file(file) {}

protected:
  int_type overflow(int_type unit) override { return unit == WEOF ? 0 : fputwc(unit, file); }
  int_type uflow() override { return last = fgetwc(file); }
  int_type underflow() override { return ungetwc(fgetwc(file), file); }
  int_type pbackfail(int_type unit) override { return ungetwc(unit == WEOF ? last : unit, file); }
  int sync() override { return file == stdin ? 0 : fflush(file); }

  // The C stream does the converting.
  void imbue(const locale &chosen) override {
    if (chosen.name() != "C" && chosen.name() != "*") setlocale(LC_CTYPE, chosen.name().c_str());
  }
};
}

#pragma clang diagnostic ignored "-Winit-priority-reserved"
#define EARLY __attribute__((init_priority(100), no_destroy))

EARLY static StandardBuffer input(stdin), output(stdout), errors(stderr);
EARLY wistream wcin(&input);
EARLY wostream wcout(&output), wcerr(&errors), wclog(&errors);

EARLY static struct Ties {
  Ties() {
    wcin.tie(&wcout);
    wcerr.tie(&wcout);
    wcerr.setf(ios_base::unitbuf);
  }
} ties;

_LIBCPP_END_NAMESPACE_STD
