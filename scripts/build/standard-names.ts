const MATHS = `acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp2 expm1 fabs fdim floor
  fma fmax fmin fmod frexp hypot ilogb ldexp lgamma llrint llround log log10 log1p log2 logb lrint lround modf nan
  nearbyint nextafter nexttoward pow remainder remquo rint round scalbln scalbn sin sinh sqrt tan tanh tgamma trunc`;

const SIGNED_INTEGERS = `${'8 16 32 64'.replace(/\d+/g, 'int$&_t int_fast$&_t int_least$&_t')} intmax_t intptr_t`;

/** What C++ puts into `std` from each C header. */
export const STANDARD_NAMES: Record<string, string> = {
  assert: '',
  ctype: `isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower
    toupper`,
  errno: '',
  fenv: `fenv_t fexcept_t feclearexcept fegetenv fegetexceptflag fegetround feholdexcept feraiseexcept fesetenv
    fesetexceptflag fesetround fetestexcept feupdateenv`,
  float: '',
  inttypes: 'intmax_t uintmax_t imaxdiv_t imaxabs imaxdiv strtoimax strtoumax wcstoimax wcstoumax',
  limits: '',
  locale: 'lconv localeconv setlocale',
  math: `${MATHS.replace(/\w+/g, '$& $&f $&l')} abs double_t float_t fpclassify isfinite isgreater isgreaterequal isinf
    isless islessequal islessgreater isnan isnormal isunordered signbit`,
  setjmp: 'jmp_buf longjmp',
  signal: 'sig_atomic_t raise signal',
  stdarg: 'va_list',
  stddef: 'max_align_t ptrdiff_t size_t',
  stdint: `${SIGNED_INTEGERS} ${SIGNED_INTEGERS.replace(/\bint/g, 'uint')}`,
  stdio: `FILE fpos_t size_t clearerr fclose feof ferror fflush fgetc fgetpos fgets fopen fprintf fputc fputs fread
    freopen fscanf fseek fsetpos ftell fwrite getc getchar gets perror printf putc putchar puts remove rename rewind
    scanf setbuf setvbuf snprintf sprintf sscanf tmpfile tmpnam ungetc vfprintf vfscanf vprintf vscanf vsnprintf
    vsprintf vsscanf`,
  stdlib: `div_t ldiv_t lldiv_t size_t _Exit abort abs aligned_alloc at_quick_exit atexit atof atoi atol atoll bsearch
    calloc div exit free getenv labs ldiv llabs lldiv malloc mblen mbstowcs mbtowc qsort quick_exit rand realloc srand
    strtod strtof strtol strtold strtoll strtoul strtoull system wcstombs wctomb`,
  string: `size_t memchr memcmp memcpy memmove memset strcat strchr strcmp strcoll strcpy strcspn strerror strlen
    strncat strncmp strncpy strpbrk strrchr strspn strstr strtok strxfrm`,
  time: 'clock_t size_t time_t timespec tm asctime clock ctime difftime gmtime localtime mktime strftime time timespec_get',
  uchar: 'mbstate_t size_t c8rtomb c16rtomb c32rtomb mbrtoc8 mbrtoc16 mbrtoc32',
  wchar: `FILE mbstate_t size_t tm wint_t btowc fgetwc fgetws fputwc fputws fwide fwprintf fwscanf getwc getwchar mbrlen
    mbrtowc mbsinit mbsrtowcs putwc putwchar swprintf swscanf ungetwc vfwprintf vfwscanf vswprintf vswscanf vwprintf
    vwscanf wcrtomb wcscat wcschr wcscmp wcscoll wcscpy wcscspn wcsftime wcslen wcsncat wcsncmp wcsncpy wcspbrk wcsrchr
    wcsrtombs wcsspn wcsstr wcstod wcstof wcstok wcstol wcstold wcstoll wcstoul wcstoull wcsxfrm wctob wmemchr wmemcmp
    wmemcpy wmemmove wmemset wprintf wscanf`,
  wctype: `wctrans_t wctype_t wint_t iswalnum iswalpha iswblank iswcntrl iswctype iswdigit iswgraph iswlower iswprint
    iswpunct iswspace iswupper iswxdigit towctrans towlower towupper wctrans wctype`,
};
