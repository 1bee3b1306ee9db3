#include "adaptive/search/principal_components.hpp"

#include <cmath>

#include "adaptive/search/constants.hpp"
#include "linalg/subspace_iteration.hpp"

namespace robcov {
namespace {

/// left * right for a few rows on the left.
FloatMatrix times(const FloatMatrix& left, const Panels<float>& right) {
  FloatMatrix out(left.rows(), right.columns());
  multiply<float>(left, right, out);
  return out;
}

}  // namespace

Vector correlation_units(const Bulk& bulk) {
  Vector units = bulk.covariance().variances + bulk.whitener().ridge();
  for (double& value : units) value = 1 / std::sqrt(value);
  return units;
}

FloatMatrix principal_components(const Bulk& bulk, Index count, Random& random,
                                 Executor& executor) {
  const Covariance& covariance = bulk.covariance();
  const Vector unit = correlation_units(bulk);
  FloatMatrix scaled(covariance.matrix.rows(), unit.size());
  for_each_row(scaled.rows(), scaled.cols(), executor, [&](Index i) {
    const double *const source = &covariance.matrix(i, 0),
                        own = covariance.is_factored ? 1 : unit(i);
    float* const row = &scaled(i, 0);
    for (Index j = 0; j < unit.size(); ++j) row[j] = static_cast<float>(source[j] * unit(j) * own);
  });
  const Panels<float> last(scaled),
      first(covariance.is_factored ? FloatMatrix(scaled.transpose()) : FloatMatrix());
  const auto apply = [&](const FloatMatrix& rows) {
    return times(covariance.is_factored ? times(rows, first) : rows, last);
  };
  const FloatMatrix components =
      leading_eigenvectors(count, unit.size(), kSubspaceSteps, random, apply);
  // The projection x . a is y . (W^T (C + ridge) a) for a whitened row y.
  FloatMatrix directions(count, bulk.whitener().size());
  executor.run(count, 24.0 * count * scaled.size(), [&](Index k, int) {
    Vector component = unit;
    for (Index j = 0; j < unit.size(); ++j) component(j) *= components(k, j);
    const Vector image = bulk.whitener().transposed_times(
        covariance.times(component) + bulk.whitener().ridge().cwiseProduct(component));
    const double length = std::max(image.norm(), std::numeric_limits<double>::min());
    for (Index j = 0; j < image.size(); ++j)
      directions(k, j) = static_cast<float>(image(j) / length);
  });
  return directions;
}

}  // namespace robcov
