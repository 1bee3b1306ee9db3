#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "adaptive/cuts/group.hpp"
#include "linalg/column_shapes.hpp"

namespace robcov {

/// Looks for groups in the kept rows column by column, where a code or a typo is plainest.
class ColumnSearch {
 public:
  /// Follows `bulk` as it changes.
  explicit ColumnSearch(const Bulk& bulk) : bulk_(bulk), values_(bulk.columns().rows.columns) {}

  /// Worst first. What follows is as of the last call.
  std::vector<Group> find(const Leniency& leniency, Executor& executor);

  /// A value of the scaled columns outside these would be a stray.
  const Vector& lower_fences() const { return lower_fences_; }
  const Vector& upper_fences() const { return upper_fences_; }
  /// What the columns' shapes say of the data. See Leniency.
  double irregularity() const { return irregularity_; }
  /// The columns that are over their ceilings, since no more rows could be spared.
  Indices left_over() const { return positions_of(is_left_over_); }

 private:
  /// Sets the fences and the irregularity. Gives the columns that could have a cut.
  Indices screen(const ColumnShapes& shapes, const Vector& deviations, StrayLimit stray);
  void load(IndexSpan columns, Executor& executor);

  const Bulk& bulk_;
  Vector lower_fences_, upper_fences_;
  double irregularity_ = 0;
  Mask is_left_over_;
  /// By position, for each column that has been a candidate. Most are again. Gain: 1%.
  std::vector<FloatVector> values_;
};

}  // namespace robcov
