#pragma once

// Robust sizes of rows and columns, which let the rest of the core ignore the data's units.

#include "linalg/passes.hpp"

namespace robcov {

/// The median of the nonzero sizes, or 1 if there are none.
double typical_size(Vector sizes);

/// Euclidean lengths by row number, without overflow; zero for rows not in `which`.
Vector row_lengths(const Rows& rows, IndexSpan which, Executor& executor);

/// `rows` with each column scaled by a power of two (which loses nothing) so that its typical
/// nonzero entry is near 1, after moving the centre to the column's median if `recenter` is set.
Rows standardized(Rows rows, bool recenter, Executor& executor);

/// The mean of the rows that are not far longer than the typical one.
Vector trimmed_mean(const Rows& rows, Executor& executor);

/// Whether some column varies among these unscaled rows, but has all but vanished from their scaled
/// Gram matrix. Giant rows do that to a sparse column, if they are most of its nonzero entries.
bool underflows(const Rows& rows, IndexSpan which, const Matrix& gram, Executor& executor);

}  // namespace robcov
