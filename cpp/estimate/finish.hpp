#pragma once

#include "estimate/moments.hpp"

namespace robcov {

/// Moments that are held elsewhere, and only read.
struct MomentsView {
  double weight;
  const Vector& sum;
  ConstView<double> gram;
};

/// out = the covariance in the moments' own coordinates. A constant column has exact zeros.
void write_covariance(const MomentsView& moments, View<double> out);

/// From the moments of (x - center) * multiplier to the covariance of x, and returns its mean; or
/// `about_zero`, to its second moment, and returns zero. The sums of products are over `divisor`.
/// Throws std::domain_error if a variance is beyond float64.
Vector finish(const MomentsView& moments, const Vector& center, const Vector& multiplier,
              bool about_zero, double divisor, View<double> covariance);

}  // namespace robcov
