#include "adaptive/search/normality.hpp"

#include <cmath>

#include "adaptive/bulk/constants.hpp"
#include "adaptive/search/constants.hpp"
#include "linalg/column_shapes.hpp"

namespace robcov {
namespace {

/// Of the mean of the statistics, each of which is chi-square with 2 degrees of freedom.
double jarque_bera_score(const Bulk& bulk, Executor& executor) {
  const Indices varying = indices_where(positions_of(bulk.columns().varies), [&](Index j) {
    return bulk.covariance().variances(j) > kTiny;
  });
  Rows standardized = bulk.centered();
  for (const Index j : varying)
    standardized.multiplier(j) /= std::sqrt(bulk.covariance().variances(j));
  const ColumnShapes shapes = column_shapes(standardized, bulk.sample(), bulk.kept(), executor);
  double sum = 0;
  for (const Index j : varying)
    sum +=
        bulk.count() * (std::pow(shapes.cube(j), 2) / 6 + std::pow(shapes.fourth(j) - 3, 2) / 24) -
        2;
  return sum / (2 * std::sqrt(varying.size()));
}

double autocorrelation(const Bulk& bulk) {
  const FloatMatrix& rows = bulk.whitened().rows;
  const Indices kept = positions_of(bulk.kept());
  double sum = 0;
  for (size_t i = 1; i < kept.size(); ++i) sum += rows.row(kept[i - 1]).dot(rows.row(kept[i]));
  return sum / kept.size() / bulk.dimension();
}

}  // namespace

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

double independent_share(FloatSpan values, Interval core) {
  double count = 0, sum = 0, squares = 0, steps = 0, last = 0;
  for (const double value : values) {
    if (value < core.lower || value > core.upper) continue;
    steps += count > 0 ? (value - last) * (value - last) : 0;
    count += 1, sum += value, squares += value * value, last = value;
  }
  if (count < 2) return 1;
  // The lag-one correlation, less two standard errors.
  const double lag =
      std::max(1 - steps / 2 / (squares - sum * sum / count + kTiny) - 2 / std::sqrt(count), 0.0);
  // As for a variance, in an autoregression of order one.
  return (1 - lag * lag) / (1 + lag * lag);
}

bool looks_gaussian(const Bulk& bulk, Executor& executor) {
  // By chance the probes of Gaussian rows can show a clump, but it holds few of the other rows.
  const bool has_clump = bulk.clump().size() >= kClumpShare * bulk.count();
  return !has_clump && kurtosis_score(bulk) < kMostKurtosisScore &&
         jarque_bera_score(bulk, executor) < kMostColumnsScore &&
         autocorrelation(bulk) < kMostAutocorrelation;
}

}  // namespace robcov
