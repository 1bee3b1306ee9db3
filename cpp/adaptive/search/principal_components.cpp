#include "adaptive/search/principal_components.hpp"

#include <cmath>

#include "base/random.hpp"
#include "linalg/subspace_iteration.hpp"

namespace robcov {
namespace {

/// left * right for a few rows on the left.
FloatMatrix times(const FloatMatrix& left, const Panels<float>& right) {
  FloatMatrix out(left.rows(), right.columns());
  multiply<float>(left, right, out);
  return out;
}

/// Sums of a few standardized rows, with arbitrary weights. Unlike arbitrary vectors, they follow
/// the columns into any order.
FloatMatrix mixed_rows(const Bulk& bulk, const Vector& unit, Index count) {
  Indices some = spread_among(positions_of(bulk.kept()), kBlockRows);
  for (Index& position : some) position = bulk.sample()[position];
  Rows standardized = bulk.centered();
  standardized.multiplier =
      bulk.columns().varies.select(standardized.multiplier.cwiseProduct(unit), 0);
  FloatMatrix rows(some.size(), unit.size()), weights(count, some.size());
  standardized.load<float>(some, rows);
  Random random(0);
  for (float& weight : weights.reshaped()) weight = static_cast<float>(random.uniform() - 0.5);
  return times(weights, Panels<float>(rows));
}

}  // namespace

Vector correlation_units(const Bulk& bulk) {
  Vector units = bulk.covariance().variances + bulk.whitener().ridge();
  for (double& value : units) value = 1 / std::sqrt(value);
  return units;
}

FloatMatrix principal_components(const Bulk& bulk, Index count, Executor& executor, int steps) {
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
  const FloatMatrix components = leading_eigenvectors(mixed_rows(bulk, unit, count), steps, apply);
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

void Lines::orthonormalize() {
  const auto rows = static_cast<float>(values.cols());
  for (Index k = 0; k < values.rows(); ++k) {
    for (Index other = 0; other < k; ++other) {
      const float cosine = values.row(k).dot(values.row(other)) / rows;
      values.row(k) -= cosine * values.row(other);
      directions.row(k) -= cosine * directions.row(other);
    }
    const float square = values.row(k).squaredNorm() / rows,
                unit = square > kZeroResidual ? 1 / std::sqrt(square) : 0;
    values.row(k) *= unit;
    directions.row(k) *= unit;
  }
}

Lines principal_lines(const Bulk& bulk, IndexSpan positions, Index count, Executor& executor,
                      int steps) {
  count = std::min(count, bulk.whitener().size());
  Lines lines{principal_components(bulk, count, executor, steps),
              FloatMatrix(count, positions.size())};
  const FloatMatrix all =
      product<float>(bulk.whitened().rows, FloatMatrix(lines.directions.transpose()), executor);
  for (Index i = 0; i < std::ssize(positions); ++i) {
    for (Index k = 0; k < count; ++k) lines.values(k, i) = all(positions[i], k);
  }
  lines.orthonormalize();
  return lines;
}

}  // namespace robcov
