#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include "adaptive/search/constants.hpp"

namespace robcov {

/// How far standardized values with these means of |u|, u^3 and u^4 depart from the Gaussian's.
/// Above 1, they are plainly not Gaussian.
inline float departure(float size, float cube, float fourth) {
  const float gaussian_size = std::sqrt(2 / std::numbers::pi_v<float>);
  return std::max({std::abs(cube) / kPlainSkewness, (fourth - 3) / kPlainKurtosis,
                   (gaussian_size - size) / kPlainPeakedness});
}

}  // namespace robcov
