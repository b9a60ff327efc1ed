/* Prints random conversions, one a line. Every C library must print the same for the same seed.
   Usage: format COUNT SEED */
#define __STDC_WANT_IEC_60559_TYPES_EXT__
#include <float.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#if LDBL_MANT_DIG == 113
typedef long double quadruple;
#define print_quadruple strfroml
#else
typedef _Float128 quadruple;
#define print_quadruple strfromf128
#endif

enum { ROOM = 20000 };

static uint64_t state;
static char format[80], text[ROOM];
static wchar_t wide_format[80], wide_text[ROOM];
static int width, precision;

static uint64_t next(void) {
  uint64_t mixed = state += 0x9E3779B97F4A7C15u;
  mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9u;
  mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EBu;
  return mixed ^ mixed >> 31;
}

static int below(int limit) { return next() % limit; }
static char one_of(const char *choices) { return choices[below(strlen(choices))]; }
static int any_size(void) { return below(50) ? below(24) : below(8) ? below(120) : below(1500); }

/* The width and the precision are always the first two arguments, so a format without stars prints them first. */
static void make_format(const char *length, const char *conversions) {
  enum { PLAIN, STARS, POSITIONS } style = below(4) ? PLAIN : below(2) ? STARS : POSITIONS;
  char *at = format + sprintf(format, "%s", style == PLAIN ? "%.0x%.0x[%" : style == STARS ? "[%" : "[%3$");
  while (below(5) < 2) *at++ = one_of("-+ #0'");
  width = precision = 0;
  if (style == PLAIN) {
    if (below(2)) at += sprintf(at, "%d", 1 + any_size());
    if (below(3)) at += below(30) ? sprintf(at, ".%d", any_size()) : sprintf(at, ".");
  } else {
    width = any_size() - 10;
    /* With a negative positional width and the 0 flag, glibc puts zeros after a number, so that -32 reads -320. */
    if (style == POSITIONS && memchr(format, '0', at - format)) width = abs(width);
    precision = any_size() - 3;
    at += sprintf(at, style == STARS ? "*.*" : "*1$.*2$");
  }
  sprintf(at, "%s%c]", length, one_of(conversions));
  for (size_t i = 0; i <= strlen(format); i++) wide_format[i] = format[i];
}

static void show(int result) { printf("%s %d %d: %d %s\n", format, width, precision, result, text); }

static int narrowed(int length) {
  for (int i = 0; i <= length; i++) text[i] = (char)wide_text[i];
  return length;
}

/* Through a stream, a wide buffer, a buffer that is too small, or one that is not. */
#define CONVERT(type, expression) \
  do { \
    type value = expression; \
    int way = below(8); \
    text[0] = 0; \
    if (way == 0) show(printf(format, width, precision, value)); \
    else if (way == 1) show(narrowed(swprintf(wide_text, ROOM, wide_format, width, precision, value))); \
    else show(snprintf(text, way == 2 ? below(24) : ROOM, format, width, precision, value)); \
  } while (0)

static int64_t any_integer(void) {
  int64_t value = below(20) ? (int64_t)next() : below(2) ? INT64_MIN : INT64_MAX;
  return value >> below(64);
}

static double from_bits(uint64_t bits) {
  double value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

static double power_of_ten(int exponent) {
  double power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

/* Most are near a tie or a power of ten, where rounding is hard. */
static double any_double(void) {
  uint64_t bits = next();
  double value = (double)any_integer();
  switch (below(8)) {
    case 0: return from_bits(bits);
    case 1: return from_bits(bits >> below(64));
    case 2: return from_bits(bits << (40 + below(24)));
    case 3: return value / (double)(1ull << below(40));
    case 4: return value / power_of_ten(below(23));
    case 5: return (double)(bits % 100000 * 10 + 5) / power_of_ten(below(12));
    case 6: return (double)(bits % 2000) / (1 << below(12));
  }
  value = below(2) ? power_of_ten(below(309)) : 1 / power_of_ten(below(309));
  memcpy(&bits, &value, sizeof bits);
  return from_bits(bits + below(5) - 2);
}

/* It has 64 bits, so that every long double can hold it. */
static long double any_long_double(void) {
  long double value = (long double)any_integer();
  long double step = below(2) ? 0x1p13L : 0x1p-13L;
  for (int i = below(20) ? below(6) : below(1200); i > 0; i--) value *= step;
  return value;
}

static void convert_quadruple(void) {
  uint64_t halves[2];
  quadruple value;
  halves[0] = next();
  halves[0] <<= below(64);
  halves[1] = next();
  if (below(20)) halves[1] = (halves[1] & 0x80ffffffffffffffu) | (uint64_t)(0x3f + below(2)) << 56;
  else if (below(4) == 0) halves[1] >>= 16 + below(48);
  memcpy(&value, halves, sizeof value);
  char conversion = one_of("aAeEfgG");
  if (below(4)) sprintf(format, "%%.%d%c", below(200) ? 2 * any_size() : 12000, conversion);
  else sprintf(format, "%%%c", conversion);
  show(print_quadruple(text, ROOM, format, value));
}

static void convert_one(void) {
  static const char *const small[] = {"", "", "", "h", "hh"};
  static const char sentence[] = "Pack my box with five dozen liquor jugs";
  static const wchar_t wide_sentence[] = L"Sphinx of black quartz, judge my vow";
  switch (below(16)) {
    case 0: case 1: make_format(small[below(5)], "diuoxXbB"); CONVERT(int, (int)any_integer()); break;
    case 2: make_format(below(2) ? "ll" : "j", "diuoxXb"); CONVERT(long long, any_integer()); break;
    case 3: make_format(below(2) ? "l" : "t", "di"); CONVERT(ptrdiff_t, (int32_t)any_integer()); break;
    case 4: make_format("z", "uoxX"); CONVERT(size_t, (uint32_t)any_integer()); break;
    case 5: make_format("", "s"); CONVERT(const char *, below(20) ? sentence + below(sizeof sentence) : NULL); break;
    case 6: make_format("l", "s"); CONVERT(const wchar_t *, wide_sentence + below(37)); break;
    case 7: make_format(below(2) ? "" : "l", "c"); CONVERT(int, '!' + below(90)); break;
    case 8: make_format("", "p"); CONVERT(void *, (void *)(uintptr_t)(uint32_t)any_integer()); break;
    case 9: make_format("L", "eEfFgG"); CONVERT(long double, any_long_double()); break;
    case 10: convert_quadruple(); break;
    default: make_format(below(8) ? "" : "l", "aAeEfFgGefg"); CONVERT(double, any_double());
  }
}

static long number_in(const char *digits) {
  long number = 0;
  while (*digits) number = number * 10 + *digits++ - '0';
  return number;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  state = number_in(argv[2]);
  for (long left = number_in(argv[1]); left > 0; left--) convert_one();
  return 0;
}
