/* libbsd's additions, fgetln and fparseln among them, are in the plain header here. */
#pragma once
#include <stdio.h>
