#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "adaptive/cuts/group.hpp"
#include "linalg/column_shapes.hpp"

namespace robcov {

/// A value of the scaled columns outside these would be a stray.
struct Fences {
  Vector lower, upper;
};

/// Looks for groups in the kept rows column by column, where a code or a typo is plainest.
class ColumnSearch {
 public:
  /// Follows `bulk` as it changes.
  explicit ColumnSearch(const Bulk& bulk) : bulk_(bulk), values_(bulk.columns().rows.columns) {}

  /// Worst first. What follows is as of the last call.
  std::vector<Group> find(Executor& executor);

  const Fences& fences() const { return fences_; }

 private:
  /// Sets the fences. Gives the columns that could have a cut.
  Indices screen(const ColumnShapes& shapes, const Vector& deviations, StrayLimit stray);
  void load(IndexSpan columns, Executor& executor);

  const Bulk& bulk_;
  Fences fences_;
  /// By position, for each column that has been a candidate. Most are again. Gain: 1%.
  std::vector<FloatVector> values_;
};

}  // namespace robcov
