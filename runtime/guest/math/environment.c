/* The floating-point environment. All that can change in it are flags that the library keeps. */
#include <errno.h>
#include <fenv.h>
#include <float.h>

static int raised;

int feclearexcept(int flags) {
  raised &= ~flags;
  return 0;
}

int feraiseexcept(int flags) {
  raised |= flags & FE_ALL_EXCEPT;
  return 0;
}

int fetestexcept(int flags) { return raised & flags; }

int fegetexceptflag(fexcept_t *saved, int flags) {
  *saved = raised & flags;
  return 0;
}

int fesetexceptflag(const fexcept_t *saved, int flags) {
  feclearexcept(flags);
  return feraiseexcept(*saved & flags);
}

int fegetround(void) { return FE_TONEAREST; }
int fesetround(int mode) { return mode != FE_TONEAREST; }

int fegetenv(fenv_t *saved) {
  *saved = (fenv_t){_CW_DEFAULT, raised};
  return 0;
}

int feholdexcept(fenv_t *saved) {
  fegetenv(saved);
  return feclearexcept(FE_ALL_EXCEPT);
}

int feupdateenv(const fenv_t *saved) { return feraiseexcept(saved == FE_DFL_ENV ? 0 : saved->__status); }

int fesetenv(const fenv_t *saved) {
  raised = 0;
  return feupdateenv(saved);
}

unsigned _statusfp(void) {
  return (raised & FE_INEXACT ? _SW_INEXACT : 0) | (raised & FE_UNDERFLOW ? _SW_UNDERFLOW : 0) |
         (raised & FE_OVERFLOW ? _SW_OVERFLOW : 0) | (raised & FE_DIVBYZERO ? _SW_ZERODIVIDE : 0) |
         (raised & FE_INVALID ? _SW_INVALID : 0);
}

unsigned _clearfp(void) {
  unsigned status = _statusfp();
  raised = 0;
  return status;
}

void _fpreset(void) { raised = 0; }

/* Gives the control word in force, from which the caller sees that a change was refused. */
unsigned _controlfp(unsigned wanted, unsigned mask) {
  (void)wanted, (void)mask;
  return _CW_DEFAULT;
}

errno_t _controlfp_s(unsigned *current, unsigned wanted, unsigned mask) {
  if (current) *current = _CW_DEFAULT;
  /* As on x64, the denormal mask, the precision and the infinity mode are not the program's to set. */
  unsigned settable = (_MCW_EM & ~_EM_DENORMAL) | _MCW_RC | _MCW_DN;
  return (wanted ^ _CW_DEFAULT) & mask & settable ? (errno = EINVAL) : 0;
}
