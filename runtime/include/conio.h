#pragma once
#include <wasmcrt/console.h>
#include <wasmcrt/cprintf.h>
#include <wasmcrt/cscanf.h>
