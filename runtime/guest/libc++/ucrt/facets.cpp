// No prebuilt locale holds a facet for 16-bit characters, so the search for a facet falls back on ours.
#include <locale>

_LIBCPP_BEGIN_NAMESPACE_STD

bool __holds(const locale *, locale::id &) __asm__("__cxx__ZNKSt3__26locale9has_facetERNS0_2idE");
const locale::facet *__held(const locale *, locale::id &) __asm__("__cxx__ZNKSt3__26locale9use_facetERNS0_2idE");

// Linked only into a program that uses wide streams.
__attribute__((weak)) const locale::facet *__wide_facet(locale::id &);

bool locale::has_facet(id &wanted) const { return __holds(this, wanted) || (__wide_facet && __wide_facet(wanted)); }

const locale::facet *locale::use_facet(id &wanted) const {
  const facet *ours = __wide_facet && !__holds(this, wanted) ? __wide_facet(wanted) : nullptr;
  return ours ? ours : __held(this, wanted);
}

_LIBCPP_END_NAMESPACE_STD
