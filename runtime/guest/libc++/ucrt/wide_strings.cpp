// std::wstring with 16-bit characters.
#include <algorithm>
#include <string>

_LIBCPP_BEGIN_NAMESPACE_STD

#define INSTANTIATE(...) template __VA_ARGS__;
_LIBCPP_STRING_UNSTABLE_EXTERN_TEMPLATE_LIST(INSTANTIATE, wchar_t)

template <class Compare, class Iterator> void __sort(Iterator first, Iterator last, Compare) {
  std::sort(reinterpret_cast<unsigned short *>(first), reinterpret_cast<unsigned short *>(last));
}
template void __sort<__less<wchar_t> &, wchar_t *>(wchar_t *, wchar_t *, __less<wchar_t> &);

// Numbers are written in ASCII, and any other character ends one.
static string narrowed(const wstring &text) {
  string bytes;
  for (wchar_t unit : text) bytes += unit < 0x80 ? char(unit) : '?';
  return bytes;
}

static wstring widened(const string &text) { return wstring(text.begin(), text.end()); }

#define INTEGER(type, name) \
  type name(const wstring &text, size_t *used, int base) { return name(narrowed(text), used, base); } \
  wstring to_wstring(type value) { return widened(to_string(value)); }
#define FLOAT(type, name) \
  type name(const wstring &text, size_t *used) { return name(narrowed(text), used); } \
  wstring to_wstring(type value) { return widened(to_string(value)); }

INTEGER(int, stoi)
INTEGER(long, stol)
INTEGER(unsigned long, stoul)
INTEGER(long long, stoll)
INTEGER(unsigned long long, stoull)
FLOAT(float, stof)
FLOAT(double, stod)
FLOAT(long double, stold)
wstring to_wstring(unsigned value) { return widened(to_string(value)); }

_LIBCPP_END_NAMESPACE_STD
