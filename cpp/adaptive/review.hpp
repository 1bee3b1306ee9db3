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

class ColumnReviewer {
 public:
  /// Follows `bulk` as it changes.
  explicit ColumnReviewer(const Bulk& bulk) : bulk_(bulk), values_(bulk.columns().rows.columns) {}

  ColumnReview review(const Terms& terms, Executor& executor);

 private:
  void fetch(IndexSpan columns, Executor& executor);

  const Bulk& bulk_;
  /// By position, for each column that has been a suspect. Most are again in the next round.
  std::vector<FloatVector> values_;
};

}  // namespace robcov
