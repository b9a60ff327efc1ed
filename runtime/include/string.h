#pragma once
#include <strings.h>
#include <wasmcrt/narrow_strings.h>
#include <wasmcrt/wide_strings.h>
#include <wasmcrt/collation.h>
#include <wasmcrt/error_text.h>
