#include "adaptive/chance.hpp"

#include <algorithm>

namespace robcov {
namespace {

// The chance that clean Gaussian data loses a row to one kind of cut.
constexpr double kFalseAlarm = 0.02;

template <typename Increasing>
double solve(Increasing function, double target, double low, double high) {
  for (int step = 0; step < 18; ++step) {
    const double middle = (low + high) / 2;
    (function(middle) < target ? low : high) = middle;
  }
  return (low + high) / 2;
}

}  // namespace

// From the signed root of the deviance, with a correction for skew. It is good to a few percent
// even far in the tail and for one degree of freedom.
double log_f_quantile(double score, double dimension, double spare) {
  const double a = dimension / 2, b = spare / 2;
  const auto signed_root = [&](double x) {
    const double deviance = 2 * ((a + b) * std::log1p(a * std::expm1(x) / (a + b)) - a * x);
    return std::copysign(std::sqrt(std::max(deviance, 0.0)), x);
  };
  return solve(signed_root, score - (b - a) / (3 * std::sqrt(a * b * (a + b))), -10, 40);
}

double unreached_score(double tries) {
  const auto log_odds = [](double z) { return -std::log(std::erfc(z / std::numbers::sqrt2) / 2); };
  return solve(log_odds, std::log(tries / kFalseAlarm), 0, 10);
}

double surprise(double rows, double dimension, double gain, double log_subsets) {
  // For one fixed subset, 1 / gain is Wilks' lambda, which is Beta(a, b). Chernoff bounds its tail.
  const double a = std::max(rows - dimension - 1, 1.0) / 2, b = std::max(dimension, 1.0) / 2;
  const double lambda = 1 / gain, usual = a / (a + b);
  if (!(lambda < usual)) return -log_subsets;
  return a * std::log(usual / lambda) + b * std::log((1 - usual) / (1 - lambda)) - log_subsets;
}

}  // namespace robcov
