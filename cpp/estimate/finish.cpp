#include "estimate/finish.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

namespace robcov {
namespace {

// A variance this small beside the second moment it was subtracted from is rounding error.
constexpr double kCancellation = 1e-13;

void undo_scaling(Matrix& covariance, const Vector& multiplier) {
  const Vector unit = multiplier.cwiseInverse();
  for (Index i = 0; i < unit.size(); ++i) {
    const bool varies = covariance(i, i) != 0;
    double* const row = &covariance(i, 0);
    // The earlier column's factor comes first, so that both triangles round alike.
    for (Index j = 0; j < i; ++j) row[j] = row[j] * unit(j) * unit(i);
    for (Index j = i; j < unit.size(); ++j) row[j] = row[j] * unit(i) * unit(j);
    if (!varies || std::isnormal(row[i])) continue;
    throw std::domain_error("The variance of column " + std::to_string(i) +
                            " is outside the range of float64. Rescale that column: the kept "
                            "values must spread over about 1e-150 to 1e150.");
  }
}

}  // namespace

Matrix covariance_of(Moments moments, double divisor) {
  Matrix gram = std::move(moments.gram);
  const Index d = gram.rows();
  const double factor = 1 / divisor;
  const Vector root = moments.sum / std::sqrt(moments.weight), squares = gram.diagonal();
  for (Index i = 0; i < d; ++i) {
    double* const row = &gram(i, 0);
    const double own = root(i);
    for (Index j = 0; j < d; ++j) row[j] = (row[j] - own * root(j)) * factor;
  }
  for (Index i = 0; i < d; ++i) {
    if (!(gram(i, i) <= kCancellation * squares(i) * factor && std::isfinite(squares(i)))) continue;
    for (Index j = 0; j < d; ++j) gram(i, j) = gram(j, i) = 0;
  }
  return gram;
}

Estimate finish(Moments moments, const Vector& center, const Vector& multiplier, bool about_zero,
                double divisor) {
  Estimate estimate{Vector::Zero(center.size()), {}};
  if (about_zero) {
    moments.move_origin(-center.cwiseProduct(multiplier));
    estimate.covariance = std::move(moments.gram /= divisor);
  } else {
    for (Index j = 0; j < center.size(); ++j)
      estimate.location(j) = center(j) + moments.sum(j) / moments.weight / multiplier(j);
    estimate.covariance = covariance_of(std::move(moments), divisor);
  }
  undo_scaling(estimate.covariance, multiplier);
  return estimate;
}

}  // namespace robcov
