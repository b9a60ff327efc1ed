/* As in Turbo C++ and Visual C++ 6, before there were namespaces. */
#pragma once
#include <fstream>
#include <iostream>

using namespace std;
