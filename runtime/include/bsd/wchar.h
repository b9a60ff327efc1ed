/* libbsd's additions, fgetwln among them, are in the plain header here. */
#pragma once
#include <wchar.h>
