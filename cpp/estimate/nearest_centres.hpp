#pragma once

#include "base/executor.hpp"

namespace robcov {

/// For each row z, the centre w with the least gap, and that gap:
///
///     offset - 2 z . w + (r . (w - z))^2
///
/// Here r is the row's `stretch`, and its `own` centre, unless that is negative, does not count.
/// With the offset |w|^2, the gap is a squared distance less |z|^2. The first of equal ones wins.
struct NearestCentres {
  Indices centres;
  Vector gaps;
};

NearestCentres nearest_centres(const ConstView<double>& rows, const ConstView<double>& stretch,
                               IndexSpan own, const ConstView<double>& centres,
                               const Vector& offsets, Executor& executor);

}  // namespace robcov
