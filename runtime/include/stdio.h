#pragma once
#include <wasmcrt/streams.h>
#include <wasmcrt/wide_streams.h>
#include <wasmcrt/printf.h>
#include <wasmcrt/wprintf.h>
#include <wasmcrt/scanf.h>
#include <wasmcrt/wscanf.h>
#include <wasmcrt/file_names.h>
