/* What there is of it is in <windows.h>. */
#pragma once
#include <windows.h>
