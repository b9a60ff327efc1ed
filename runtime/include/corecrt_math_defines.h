/* Visual Studio adds this include when a program uses M_PI. */
#pragma once
#include <math.h>
