/* There are no child processes. This header serves the status that system gives. */
#pragma once
#include <signal.h>
#include <sys/types.h>
#include <wasmcrt/system.h>
