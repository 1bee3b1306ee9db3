// CMake runs this, to build only the level that this CPU would use.

#include <cstdio>

#include "base/cpu.hpp"

int main() { std::printf("%d", robcov::supported_level()); }
