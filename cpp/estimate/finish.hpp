#pragma once

#include "estimate/moments.hpp"

namespace robcov {

/// In the data's own units.
struct Estimate {
  Vector location;
  Matrix covariance;
};

/// The sum of w x x^T about the mean, over `divisor`. A constant column has exact zeros.
Matrix covariance_of(Moments moments, double divisor);

/// From the moments of (x - center) * multiplier to the mean and covariance of x; or `about_zero`,
/// to zero and its second moment. Throws std::domain_error if a variance is beyond float64.
Estimate finish(Moments moments, const Vector& center, const Vector& multiplier, bool about_zero,
                double divisor);

}  // namespace robcov
