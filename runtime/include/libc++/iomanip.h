/* As in Turbo C++ and Visual C++ 6, before there were namespaces. */
#pragma once
#include <iomanip>
#include <iostream>

using namespace std;
