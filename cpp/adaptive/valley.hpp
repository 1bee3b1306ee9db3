#pragma once

#include <array>

#include "base/types.hpp"

namespace robcov {

inline constexpr float kTailStep = 1.6F;

/// Of the rows beyond some radius, `far` are also beyond kTailStep times that, and `near` are not.
/// Whether that is plainly more than a tail that falls as t^-3 would have. The rows then come from
/// a wider source, though it leaves no valley.
bool is_wider_source(double near, double far);

/// The upper tail of standardized values, as a histogram. A tail that only decays has no valley,
/// however heavy it is; a group puts one between itself and the bulk.
///
/// Both searches return the place to cut, or infinity.
class Tail {
 public:
  explicit Tail(const Eigen::ArrayXf& values);

  /// A valley with next to no rows in it.
  float deep_valley() const;
  /// A dip in density * t^2. A tail with a finite variance has none; a flat shelf of rows has.
  float shallow_valley() const;

  static constexpr int kBins = 90;
  using Cumulative = std::array<double, kBins + 1>;

 private:
  float valley(const Cumulative& exposure, double depth) const;

  Cumulative counts_{};
  int used_ = 0;  // bins up to the last one that is not empty
};

}  // namespace robcov
