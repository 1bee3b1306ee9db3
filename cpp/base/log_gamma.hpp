#pragma once

#include <cmath>
#include <numbers>

namespace robcov {

/// By Stirling's series, since std::lgamma writes to a global and so is not for threads.
inline double log_gamma(double x) {
  double product = 1;
  for (; x < 15; ++x) product *= x;
  const double square = x * x;
  return (x - 0.5) * std::log(x) - x + 0.5 * std::log(2 * std::numbers::pi) - std::log(product) +
         (1.0 / 12 - (1.0 / 360 - 1 / (1260 * square)) / square) / x;
}

}  // namespace robcov
