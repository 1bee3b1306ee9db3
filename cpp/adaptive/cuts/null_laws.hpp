#pragma once

// What Gaussian rows do by chance. Every cut starts from there.

#include <algorithm>
#include <cmath>

#include "adaptive/cuts/constants.hpp"

namespace robcov {

/// The quantile of log F(dimension, residual_dof) at a normal score.
double log_f_quantile(double score, double dimension, double residual_dof);

/// The normal score that is exceeded with this chance, which is under a half.
double normal_score(double chance);

/// The normal score that hardly ever is exceeded in this many tries, by Bonferroni's bound.
inline double unreached_score(double tries) {
  return normal_score(kFalseAlarm / std::max(tries, 1.0));
}

/// A variance ratio that a few values of an ordinary tail can give a line of this many rows.
inline double chance_ratio(double rows) { return std::exp(kChanceRows / rows); }

/// With few rows a dimension, some direction makes this much more of any rows that are a little
/// odd. The dimension is this `share` of the rows.
inline double scarcity_ratio(double share) {
  return std::pow(1 - std::min(share, kMostDimensionShare), -2);
}

/// The log of the number of ways to choose some of the rows, but not all.
double log_choose(double rows, double chosen);

/// -log of a bound on the chance that, among Gaussian rows, some subset has this variance ratio
/// along some direction. `log_subsets` is the log of the number of subsets tried.
double surprisal(double rows, double dimension, double variance_ratio, double log_subsets);

}  // namespace robcov
