#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "adaptive/cuts/group.hpp"
#include "linalg/packed_rows.hpp"

namespace robcov {

/// The kept rows of the whitened sample, as the search for directions reads them. A row's *place*
/// is its number among these, and values by place go on with zeros up to the width of `packed`.
struct WhitenedBulk {
  Indices positions;  // in the sample, by place
  PackedRows packed;
  Eigen::ArrayXf norms;  // squared
  float median_norm = 0;
  /// Huber's weights: 1, or what shortens a long row to a usual length, so that heavy tails do not
  /// drown out groups.
  Eigen::ArrayXf weights;

  void assign(const Bulk& bulk, Executor& executor);
  Index count() const { return packed.count(); }
  /// One row: the squared norms up to a limit, less their mean.
  FloatMatrix length_weights() const;
};

/// Takes a group's direction from whitened coordinates to the scaled columns, and its values from
/// places to the whole sample.
void extend_to_sample(Group& group, const Bulk& bulk, const Split& rows);

/// A direction in whitened coordinates, and the kept rows along it, each without its own part in
/// it.
struct Candidate {
  FloatVector direction, values;
};

}  // namespace robcov
