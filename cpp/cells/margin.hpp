#pragma once

#include "base/types.hpp"

namespace robcov {

/// What a column with holes and bad cells shows by itself.
struct Margin {
  Index count;    // of its values, but at least 1
  Index levels;   // the distinct ones
  double center;  // the median
  double spread;  // the median of the distances from it that are not zero. It is positive.
  /// The size of its ties and rounding; and the same for a logarithm, whose floor is at zero and
  /// may hold many true values.
  double step, logged_step;
  /// For a plainly skewed column, a shifted lognormal fitted to its short side: a low quantile, and
  /// its distance from the origin. Otherwise that height is zero.
  double knee, height;
};

/// `sorted` is not empty. It ascends, with NaN last, and has no infinity.
Margin margin_of(std::span<const double> sorted);

/// Raymaekers and Rousseeuw's wrapping function, on values in deviations: the far ones are folded
/// back to zero, where the missing go too.
void wrap(std::span<double> values);

}  // namespace robcov
