#pragma once

#include "adaptive/bulk.hpp"
#include "adaptive/group.hpp"

namespace robcov {

/// The kept rows, column by column. A code or a typo is plainest there, and no search is needed.
struct ColumnReview {
  /// The rows that must go, worst first.
  std::vector<Group> groups;
  /// A value of the scaled columns outside these would be a stray.
  Vector lower, upper;
  /// See Terms. It is 1 once half the columns are plainly not Gaussian.
  double irregularity = 0;
};

ColumnReview review_columns(const Bulk& bulk, const Terms& terms, Executor& executor);

}  // namespace robcov
