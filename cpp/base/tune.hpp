#pragma once
#include <cstdlib>
#include <cstdio>
inline double tune(const char* n, double v) { const char* s = std::getenv(n); return s ? std::atof(s) : v; }
#define TRACE(...) do { static const bool on = std::getenv("TRACE"); if (on) std::fprintf(stderr, __VA_ARGS__); } while (0)
