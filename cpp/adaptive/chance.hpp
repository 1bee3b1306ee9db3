#pragma once

// What Gaussian rows do by chance. Every cut starts from there.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/types.hpp"

namespace robcov {

/// The quantile of log F(dimension, spare) at a normal score.
double log_f_quantile(double score, double dimension, double spare);

/// The normal score that hardly ever is exceeded in this many tries.
double unreached_score(double tries);

/// A gain that a few values of an ordinary tail can give a line of this many rows.
inline double chance_gain(double rows) {
  constexpr double kChanceRows = 100;
  return std::exp(kChanceRows / rows);
}

/// The log of the number of ways to choose some of the rows, but not all, to within 0.005.
double log_choose(double rows, double chosen);

/// -log of a bound on the chance that, among Gaussian rows, some subset multiplies the variance
/// along some direction by `gain`. `log_subsets` is the log of the number of subsets tried.
double surprise(double rows, double dimension, double gain, double log_subsets);

/// Above 1 if standardized values with these means of |u|, u^3 and u^4 are plainly not Gaussian. A
/// group that is far enough out to be told from the bulk, and adds a sixth to its variance, gets
/// there.
inline float oddness(float size, float cube, float fourth) {
  constexpr float kOddSkewness = 0.5F, kOddKurtosis = 0.8F, kOddPeakedness = 0.05F;
  const float gaussian_size = std::sqrt(2 / std::numbers::pi_v<float>);
  return std::max({std::abs(cube) / kOddSkewness, (fourth - 3) / kOddKurtosis,
                   (gaussian_size - size) / kOddPeakedness});
}

}  // namespace robcov
