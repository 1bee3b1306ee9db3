#include "adaptive/search/normality.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "adaptive/bulk/constants.hpp"
#include "adaptive/search/constants.hpp"

namespace robcov {

double kurtosis_score(const Bulk& bulk) {
  const double n = bulk.count(), d = bulk.dimension();
  double first = 0, second = 0;
  for (const Index i : positions_of(bulk.kept())) {
    const double norm = bulk.whitened().norms(i);
    first += norm / n;
    second += norm * norm / n;
  }
  const double mean = d * (d + 2) * (n - 1) / (n + 1),
               variance = 8 * d * (d + 2) * (n - 3) * (n - d - 1) * (n - d + 1) /
                          ((n + 1) * (n + 1) * (n + 3) * (n + 5));
  return (second * std::pow(d / first, 2) - mean) / std::sqrt(variance);
}

bool looks_gaussian(const Bulk& bulk) {
  // By chance the probes of Gaussian rows can show a clump, but it holds few of the other rows.
  const bool has_clump = bulk.clump().size() >= kClumpShare * bulk.count();
  return !has_clump && kurtosis_score(bulk) < kMostKurtosisScore;
}

Eigen::ArrayXf about_median(const FloatVector& values, const Mask& chosen) {
  Eigen::ArrayXf some = values(positions_of(chosen));
  if (some.size() == 0) return some;
  std::nth_element(some.begin(), some.begin() + some.size() / 2, some.end());
  return some - some(some.size() / 2);
}

double shortness_score(const Eigen::ArrayXf& deviations) {
  const double n = deviations.size(),
               ratio = deviations.abs().sum() / std::sqrt(n * deviations.square().sum() + kTiny);
  return (ratio - std::sqrt(2 / std::numbers::pi)) * std::sqrt(n / (1 - 3 / std::numbers::pi));
}

}  // namespace robcov
