// Streams of 16-bit characters, and the facets that they need. These follow the C library's locale.
#include <climits>
#include <cstring>
#include <cwchar>
#include <cwctype>
#include <istream>
#include <locale>
#include <ostream>

_LIBCPP_BEGIN_NAMESPACE_STD

using Classes = ctype<wchar_t>;
locale::id Classes::id;
Classes::~ctype() {}

static Classes::mask classes_of(wchar_t unit) {
  const struct {
    int (*test)(wint_t);
    Classes::mask bit;
  } all[] = {{iswspace, Classes::space}, {iswprint, Classes::print},   {iswcntrl, Classes::cntrl},
             {iswupper, Classes::upper}, {iswlower, Classes::lower},   {iswalpha, Classes::alpha},
             {iswdigit, Classes::digit}, {iswxdigit, Classes::xdigit}, {iswpunct, Classes::punct},
             {iswblank, Classes::blank}};
  if (unit < 0x80) return ctype<char>::classic_table()[unit];
  Classes::mask found = 0;
  for (auto [test, bit] : all) found |= test(unit) ? bit : 0;
  return found;
}

bool Classes::do_is(mask wanted, wchar_t unit) const { return classes_of(unit) & wanted; }
wchar_t Classes::do_toupper(wchar_t unit) const { return towupper(unit); }
wchar_t Classes::do_tolower(wchar_t unit) const { return towlower(unit); }
wchar_t Classes::do_widen(char byte) const { return byte >= 0 ? byte : btowc((unsigned char)byte); }

char Classes::do_narrow(wchar_t unit, char otherwise) const {
  int byte = unit < 0x80 ? unit : wctob(unit);
  return byte == EOF ? otherwise : byte;
}

const wchar_t *Classes::do_is(const wchar_t *at, const wchar_t *end, mask *to) const {
  while (at < end) *to++ = classes_of(*at++);
  return end;
}

const wchar_t *Classes::do_scan_is(mask wanted, const wchar_t *at, const wchar_t *end) const {
  while (at < end && !do_is(wanted, *at)) at++;
  return at;
}

const wchar_t *Classes::do_scan_not(mask wanted, const wchar_t *at, const wchar_t *end) const {
  while (at < end && do_is(wanted, *at)) at++;
  return at;
}

const wchar_t *Classes::do_toupper(wchar_t *at, const wchar_t *end) const {
  for (; at < end; at++) *at = do_toupper(*at);
  return end;
}

const wchar_t *Classes::do_tolower(wchar_t *at, const wchar_t *end) const {
  for (; at < end; at++) *at = do_tolower(*at);
  return end;
}

const char *Classes::do_widen(const char *at, const char *end, wchar_t *to) const {
  while (at < end) *to++ = do_widen(*at++);
  return end;
}

const wchar_t *Classes::do_narrow(const wchar_t *at, const wchar_t *end, char otherwise, char *to) const {
  while (at < end) *to++ = do_narrow(*at++, otherwise);
  return end;
}

using Punctuation = numpunct<wchar_t>;
locale::id Punctuation::id;
Punctuation::numpunct(size_t references) : facet(references), __decimal_point_(L'.'), __thousands_sep_(L',') {}
Punctuation::~numpunct() {}
wchar_t Punctuation::do_decimal_point() const { return __decimal_point_; }
wchar_t Punctuation::do_thousands_sep() const { return __thousands_sep_; }
string Punctuation::do_grouping() const { return __grouping_; }
wstring Punctuation::do_truename() const { return L"true"; }
wstring Punctuation::do_falsename() const { return L"false"; }

using Converter = codecvt<wchar_t, char, mbstate_t>;
locale::id Converter::id;
Converter::codecvt(size_t references) : facet(references), __l_() {}
Converter::~codecvt() {}
int Converter::do_encoding() const noexcept { return MB_CUR_MAX == 1; }
bool Converter::do_always_noconv() const noexcept { return false; }
int Converter::do_max_length() const noexcept { return MB_CUR_MAX; }

Converter::result Converter::do_unshift(mbstate_t &, char *to, char *, char *&to_next) const {
  to_next = to;
  return noconv;
}

Converter::result Converter::do_out(mbstate_t &state, const wchar_t *from, const wchar_t *end, const wchar_t *&next,
                                    char *to, char *to_end, char *&to_next) const {
  for (next = from, to_next = to; next < end; next++) {
    char bytes[MB_LEN_MAX];
    mbstate_t after = state;
    size_t count = wcrtomb(bytes, *next, &after);
    if (count == size_t(-1)) return error;
    if (count > size_t(to_end - to_next)) return partial;
    to_next = (char *)memcpy(to_next, bytes, count) + count;
    state = after;
  }
  return ok;
}

Converter::result Converter::do_in(mbstate_t &state, const char *from, const char *end, const char *&next, wchar_t *to,
                                   wchar_t *to_end, wchar_t *&to_next) const {
  for (next = from, to_next = to; next < end; to_next++) {
    mbstate_t after = state;
    size_t count = to_next < to_end ? mbrtowc(to_next, next, end - next, &after) : -2;
    if (count == size_t(-1)) return error;
    if (count == size_t(-2)) return partial;
    // The second half of a surrogate pair takes no bytes.
    next += count == size_t(-3) ? 0 : count ? count : 1;
    state = after;
  }
  return ok;
}

int Converter::do_length(mbstate_t &state, const char *from, const char *end, size_t most) const {
  const char *at = from;
  wchar_t unit, *after;
  while (most-- > 0 && at < end && do_in(state, at, end, at, &unit, &unit + 1, after) != error && after > &unit) {}
  return at - from;
}

template class basic_ios<wchar_t>;
template class basic_streambuf<wchar_t>;
template class basic_istream<wchar_t>;
template class basic_ostream<wchar_t>;
template struct __num_get<wchar_t>;
template struct __num_put<wchar_t>;
template class num_get<wchar_t>;
template class num_put<wchar_t>;
template class collate<wchar_t>;

template <class Facet> static const locale::facet *only(locale::id &wanted) {
  if (&wanted != &Facet::id) return nullptr;
  static const Facet *facet = new Facet(1);
  return facet;
}

// For facets.cpp.
const locale::facet *__wide_facet(locale::id &wanted) {
  for (auto find : {only<Classes>, only<Punctuation>, only<Converter>, only<num_get<wchar_t>>, only<num_put<wchar_t>>,
                    only<collate<wchar_t>>}) {
    if (const locale::facet *facet = find(wanted)) return facet;
  }
  return nullptr;
}

_LIBCPP_END_NAMESPACE_STD
