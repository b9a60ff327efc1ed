// In ucrt a long double is a double, and the prebuilt functions take 128 bits.
#include <istream>
#include <ostream>
#include <string>

// The headers have instantiated the streams, so their members can only be defined by their symbols.
std::ostream &print(std::ostream &, long double) __asm__("_ZNSt3__213basic_ostreamIcNS_11char_traitsIcEEElsEe");
std::istream &scan(std::istream &, long double &) __asm__("_ZNSt3__213basic_istreamIcNS_11char_traitsIcEEErsERe");

std::ostream &print(std::ostream &stream, long double value) { return stream << double(value); }
std::istream &scan(std::istream &stream, long double &value) { return stream >> reinterpret_cast<double &>(value); }

_LIBCPP_BEGIN_NAMESPACE_STD
string to_string(long double value) { return to_string(double(value)); }
long double stold(const string &text, size_t *used) { return stod(text, used); }
_LIBCPP_END_NAMESPACE_STD
