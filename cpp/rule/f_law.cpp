#include "rule/f_law.hpp"

#include <algorithm>
#include <cmath>

#include "base/log_gamma.hpp"

namespace robcov {
namespace {

constexpr int kMostTerms = 2000;
constexpr double kFractionError = 1e-12;
constexpr Index kValuesPerTask = 4096;

/// 1 + t_1 / (1 + t_2 / (1 + ...)), the continued fraction of the incomplete beta function (DLMF
/// 8.17.22). It converges quickly for x below (a + 1) / (a + b + 2).
double beta_fraction(double a, double b, double x) {
  // Of the last two convergents, scaled so that the later one's denominator is 1.
  double value = 1, earlier_top = 1, earlier_bottom = 0;
  for (int k = 1; k <= kMostTerms; ++k) {
    const double m = k / 2,
                 term =
                     (k % 2 ? -(a + m) * (a + b + m) : m * (b - m)) * x / ((a + k - 1) * (a + k)),
                 bottom = 1 + term * earlier_bottom, next = (value + term * earlier_top) / bottom;
    if (std::abs(next - value) <= kFractionError * std::abs(next)) return next;
    earlier_top = value / bottom;
    earlier_bottom = 1 / bottom;
    value = next;
  }
  return value;
}

}  // namespace

void f_survival(std::span<double> values, double numerator, double denominator,
                Executor& executor) {
  // It is I_x(a, b), at x = denominator / (denominator + numerator F).
  const double a = denominator / 2, b = numerator / 2,
               log_beta = log_gamma(a) + log_gamma(b) - log_gamma(a + b);
  const Index count = std::ssize(values);
  executor.run(ceil_div(count, kValuesPerTask), 2000.0 * count, [&](Index task, int) {
    const Index first = task * kValuesPerTask;
    for (double& value : values.subspan(first, std::min(kValuesPerTask, count - first))) {
      const double odds = std::clamp(value * b / a, 1e-300, 1e300), x = 1 / (1 + odds),
                   front = std::exp(b * std::log(odds) - (a + b) * std::log1p(odds) - log_beta);
      value = x < (a + 1) / (a + b + 2) ? front / a / beta_fraction(a, b, x)
                                        : 1 - front / b / beta_fraction(b, a, odds * x);
    }
  });
}

}  // namespace robcov
