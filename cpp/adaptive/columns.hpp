#pragma once

#include "base/random.hpp"
#include "estimate/moments.hpp"

namespace robcov {

/// What the adaptive method knows of each column before it looks at their correlations.
struct Columns {
  /// Centred in their cores, and scaled so that the typical nonzero deviation is 1.
  Rows rows;
  /// The variance of a blur that hides the column's ties and rounding. Distances are measured as
  /// if every value were blurred so, and a rare level of a discrete column is then no outlier.
  Vector grain;
  /// False for a flat column: all of the sample has one value there, but for one row at most.
  /// Nothing says what is far in such a column, so it takes no part in distances.
  Mask varies;
  /// The flat columns in which any other value is an outlier: all, unless many rows have one.
  Mask is_guarded;
  /// Whether about half of the rows share a value that lies apart from the rest of its column, or
  /// share one in every column. It errs towards true, and _input/no_data.py decides.
  bool may_have_filler = false;
};

/// `sample` must hold finite rows of unscaled `rows`. `epsilon` is the relative precision of the
/// stored values.
Columns profile_columns(const Rows& rows, IndexSpan sample, double epsilon, Random& random,
                        Executor& executor);

}  // namespace robcov
