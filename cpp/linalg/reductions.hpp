#pragma once

// Sums along the rows or columns of a matrix. Eigen has them all, but takes seconds to compile each
// anew for every kind of expression.

#include "base/types.hpp"

namespace robcov {

/// The squared length of each row, or of each column.
Vector row_squares(const ConstView<double>& matrix);
Vector column_squares(const ConstView<double>& matrix);

/// The sum of the rows.
Vector column_sums(const ConstView<double>& matrix);

/// The length of each row, even where its squares overflow.
Vector careful_lengths(const ConstView<double>& matrix);

}  // namespace robcov
