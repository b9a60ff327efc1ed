/* The variables that tzset fills. An import cannot be data, so they live here and the host is told where. */
#include <time.h>

static long seconds_west, daylight_bias;
static int has_daylight;
static char *names[2];

/* Weak, since these are also good names for a program's own variables. */
#define NAMES(variable) __attribute__((weak, alias(#variable)))
extern long timezone NAMES(seconds_west), _timezone NAMES(seconds_west), _dstbias NAMES(daylight_bias);
extern int daylight NAMES(has_daylight), _daylight NAMES(has_daylight);
extern char *tzname[2] NAMES(names), *_tzname[2] NAMES(names);

void __wasmcrt_zone_variables(long *seconds_west, long *daylight_bias, int *has_daylight, char **names);

__attribute__((constructor(101))) static void announce(void) {
  __wasmcrt_zone_variables(&seconds_west, &daylight_bias, &has_daylight, names);
}
