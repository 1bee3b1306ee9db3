#include "adaptive/cuts/null_laws.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "base/log_gamma.hpp"

namespace robcov {
namespace {

struct Tangent {
  double value, slope;
};

/// Newton's method, which cannot leave the side of a convex function's minimum that it starts on.
template <typename Convex>
double solve(Convex function, double target, double x) {
  constexpr double kTolerance = 1e-3, kLowest = -10, kHighest = 40;
  for (int step = 0; step < 30; ++step) {
    x = std::clamp(x, kLowest, kHighest);
    const Tangent at = function(x);
    const double before =
        std::exchange(x, std::clamp(x - (at.value - target) / at.slope, kLowest, kHighest));
    if (std::abs(x - before) <= kTolerance * std::abs(x)) break;
  }
  return x;
}

}  // namespace

// From the signed root of the deviance, with a correction for skew. It is good to a few percent
// even far in the tail and for one degree of freedom.
double log_f_quantile(double score, double dimension, double residual_dof) {
  const double a = dimension / 2, b = residual_dof / 2;
  const auto deviance = [&](double x) {
    const double excess = std::expm1(x), growth = a * excess / (a + b);
    return Tangent{2 * ((a + b) * std::log1p(growth) - a * x), 2 * b * growth / (1 + growth)};
  };
  const double root = score - (b - a) / (3 * std::sqrt(a * b * (a + b)));
  const double start = root * std::sqrt((a + b) / (a * b));
  return std::abs(start) < 1e-4 ? start : solve(deviance, root * root, start);
}

double normal_score(double chance) {
  const auto log_odds = [](double z) {
    const double tail = std::erfc(z / std::numbers::sqrt2) / 2;
    return Tangent{-std::log(tail), std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi) / tail};
  };
  const double target = -std::log(chance);
  return solve(log_odds, target, std::sqrt(2 * target));
}

double log_choose(double rows, double chosen) {
  return log_gamma(rows + 1) - log_gamma(chosen + 1) - log_gamma(rows - chosen + 1);
}

double surprisal(double rows, double dimension, double variance_ratio, double log_subsets) {
  // For one fixed subset, 1 / variance_ratio is Wilks' lambda, which is Beta(a, b). Chernoff bounds
  // its tail.
  const double a = std::max(rows - dimension - 1, 1.0) / 2, b = std::max(dimension, 1.0) / 2;
  const double lambda = 1 / variance_ratio, usual = a / (a + b);
  if (!(lambda < usual)) return -log_subsets;
  return a * std::log(usual / lambda) + b * std::log((1 - usual) / (1 - lambda)) - log_subsets;
}

}  // namespace robcov
