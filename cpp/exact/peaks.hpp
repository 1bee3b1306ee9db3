#pragma once

#include "base/executor.hpp"

namespace robcov {

/// Writes a row's values, given its number.
using RowWriter = std::function<void(Index row, float* out)>;

/// For each row, a bound on the size of its inner products with the others, as float32 would give
/// them, in O(rows) extra memory beyond one packed copy. `lengths` are the rows' norms and must
/// descend; pairs whose lengths multiply to `floor` or less may be left out.
FloatVector largest_inner_products(const RowWriter& write, Index columns, const Vector& lengths,
                                   double floor, Executor& executor);

}  // namespace robcov
