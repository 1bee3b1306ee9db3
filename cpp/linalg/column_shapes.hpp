#pragma once

#include "linalg/passes.hpp"

namespace robcov {

/// For each column, the means of |u|, u^3 and u^4 over its values u, and the least and the most.
struct ColumnShapes {
  using ByColumn = Eigen::Array<float, 1, Eigen::Dynamic>;
  ByColumn size, cube, fourth, least, most;

  explicit ColumnShapes(Index d)
      : size(ByColumn::Zero(d)), cube(size), fourth(size), least(size), most(size) {}
};

/// Of the rows sample[i] for which counts(i).
ColumnShapes column_shapes(const Rows& rows, IndexSpan sample, const Mask& counts,
                           Executor& executor);

}  // namespace robcov
