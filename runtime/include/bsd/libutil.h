/* libbsd's additions, fparseln and its flags, are in the plain header here. */
#pragma once
#include <stdio.h>
