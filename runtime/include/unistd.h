#pragma once
#include <wasmcrt/posix_io.h>
#include <wasmcrt/posix_files.h>
#include <wasmcrt/posix_process.h>
#include <wasmcrt/posix_terminal.h>
#include <wasmcrt/posix_sleep.h>
#include <wasmcrt/getopt_short.h>
#include <wasmcrt/swab.h>
