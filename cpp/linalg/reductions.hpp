#pragma once

// Sums along the rows or columns of a matrix. Eigen has them all, but compiles each anew for every
// kind of expression, which slows the build.

#include "base/types.hpp"

namespace robcov {

/// The squared length of each row, or of each column.
Vector row_squares(const ConstView<double>& matrix);
Vector column_squares(const ConstView<double>& matrix);

/// The sum of the rows.
template <typename T>
Eigen::VectorX<T> column_sums(const ConstView<T>& matrix);

/// The sum of weights[k] times row which[k].
FloatVector weighted_sum(const ConstView<float>& matrix, IndexSpan which, FloatSpan weights);

/// Adds `row` to `sums`, and gives the place of the largest sum, to four digits. `size` is in whole
/// packets, and at most kMostPlaces.
inline constexpr Index kMostPlaces = 512;
Index add_and_find_largest(float* sums, const float* row, Index size);

/// The length of each row, even where its squares overflow.
Vector careful_lengths(const ConstView<double>& matrix);

}  // namespace robcov
