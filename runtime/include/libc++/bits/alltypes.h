/* Where libc++ looks for mbstate_t. */
#include <wasmcrt/base.h>
