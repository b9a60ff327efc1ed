#pragma once
#include <wasmcrt/base.h>
