#pragma once

#include "base/random.hpp"
#include "linalg/passes.hpp"

namespace robcov {

/// What the adaptive method knows of each column before it looks at their correlations.
struct Columns {
  /// Centred on the medians, and scaled so that the typical nonzero deviation is 1.
  Rows rows;
  /// The variance of a blur that hides the column's ties and rounding. Distances are measured as
  /// if every value were blurred so, and a rare level of a discrete column is then no outlier.
  Vector grain;
  /// False for a column that is constant over the sample.
  Mask varies;
  /// Whether such columns have borrowed a scale. If not, they take no part in distances.
  bool measures_constants = false;
};

/// `sample` must hold finite rows. `epsilon` is the relative precision of the stored values.
Columns profile_columns(const Rows& rows, RowSpan sample, double epsilon, Random& random,
                        Executor& executor);

}  // namespace robcov
