#pragma once

#include <array>

#include "base/types.hpp"

namespace robcov {

/// The log likelihood ratio that tells a feature of a tail from chance: four standard errors.
inline constexpr double kLeastEvidence = 8;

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
