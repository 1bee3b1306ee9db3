#pragma once

#include "adaptive/cuts/group.hpp"
#include "adaptive/search/whitened_bulk.hpp"

namespace robcov {

struct Refitted {
  std::vector<Group> groups;
  /// Whether a detached group was kept only because the data looks like a mixture.
  bool kept_a_group = false;
  /// Whether a direction is over its ceiling, since no more rows could be spared.
  bool is_left_over = false;
};

/// Turns candidates into groups. It is the paper's v_S step, repeated: take the rows that stand out
/// along a direction, turn the direction towards them by least squares, and test it again.
Refitted refit(const std::vector<Candidate>& candidates, const Bulk& bulk, const WhitenedBulk& kept,
               const Leniency& leniency, Executor& executor);

}  // namespace robcov
