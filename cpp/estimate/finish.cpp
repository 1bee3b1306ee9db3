#include "estimate/finish.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

namespace robcov {
namespace {

// A variance this small beside the second moment it was subtracted from is rounding error.
constexpr double kCancellation = 1e-13;

/// out = units (gram - root root^T) units / divisor, for a diagonal matrix of units. Gives the
/// constant columns.
Indices write_scatter(const ConstView<double>& gram, const Vector& root, double divisor,
                      const Vector& units, View<double> out) {
  const Index d = root.size();
  const double factor = 1 / divisor;
  const auto entry = [&](Index i, Index j) { return (gram(i, j) - root(i) * root(j)) * factor; };
  const Indices constant = indices_where(index_range(0, d), [&](Index j) {
    return entry(j, j) <= kCancellation * gram(j, j) * factor && std::isfinite(gram(j, j));
  });
  for (Index i = 0; i < d; ++i) {
    const double *const source = gram.data() + i * gram.outerStride(), own = root(i),
                        unit = units(i);
    double* const row = &out(i, 0);
    // The earlier column's unit comes first, so that both triangles round alike.
    for (Index j = 0; j < i; ++j) row[j] = (source[j] - own * root(j)) * factor * units(j) * unit;
    for (Index j = i; j < d; ++j) row[j] = (source[j] - own * root(j)) * factor * unit * units(j);
    for (const Index j : constant) row[j] = 0;
  }
  for (const Index i : constant) out.row(i).setZero();
  return constant;
}

void write_in_range(const ConstView<double>& gram, const Vector& root, double divisor,
                    const Vector& units, View<double> out) {
  const Indices constant = write_scatter(gram, root, divisor, units, out);
  for (Index j = 0; j < root.size(); ++j) {
    if (std::isnormal(out(j, j)) || std::binary_search(constant.begin(), constant.end(), j))
      continue;
    throw std::domain_error("The variance of column " + std::to_string(j) +
                            " is outside the range of float64. Rescale that column: the kept "
                            "values must spread over about 1e-150 to 1e150.");
  }
}

}  // namespace

void write_covariance(const MomentsView& moments, View<double> out) {
  write_scatter(moments.gram, moments.sum / std::sqrt(moments.weight), moments.weight,
                Vector::Ones(out.rows()), out);
}

Vector finish(const MomentsView& moments, const Vector& center, const Vector& multiplier,
              bool about_zero, double divisor, View<double> covariance) {
  const Vector units = multiplier.cwiseInverse();
  Vector location = Vector::Zero(center.size());
  if (about_zero) {
    Moments moved{moments.weight, 0, moments.sum, moments.gram};
    moved.move_origin(-center.cwiseProduct(multiplier));
    write_in_range(moved.gram, location, divisor, units, covariance);
    return location;
  }
  write_in_range(moments.gram, moments.sum / std::sqrt(moments.weight), divisor, units, covariance);
  for (Index j = 0; j < center.size(); ++j)
    location(j) = center(j) + moments.sum(j) / moments.weight / multiplier(j);
  return location;
}

}  // namespace robcov
