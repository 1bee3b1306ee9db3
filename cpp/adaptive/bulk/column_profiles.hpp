#pragma once

#include "linalg/passes.hpp"

namespace robcov {

/// What the adaptive method knows of each column before it looks at their correlations.
struct ColumnProfiles {
  /// Centred in their cores, and scaled so that the typical nonzero deviation is 1.
  Rows rows;
  /// Of a noise that would hide the column's ties and rounding. None is drawn, but distances are
  /// measured as if it were, and a rare level of a discrete column is then no outlier.
  Vector jitter_variances;
  /// False for a constant column: all of the sample has one value there, but for one row at most.
  /// Nothing says what is far in such a column, so it takes no part in distances.
  Mask varies;
  /// The constant columns in which any other value is an outlier: all, unless many rows have one.
  Mask is_fixed;
  /// Whether about half of the rows share a value that lies apart from the rest of its column, or
  /// share one in every column. It errs towards true, and _input/no_data.py decides.
  bool may_have_placeholder = false;

  /// To at least these deviations, in the units of the unscaled rows.
  void raise_jitter(const Vector& least);
};

/// `sample` must hold finite rows of unscaled `rows`. `epsilon` is the relative precision of the
/// stored values.
ColumnProfiles profile_columns(const Rows& rows, IndexSpan sample, double epsilon,
                               Executor& executor);

}  // namespace robcov
