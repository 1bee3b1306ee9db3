#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "adaptive/duplicates.hpp"
#include "adaptive/search/column_search.hpp"

namespace robcov {

/// One pass of a filter's loop, and the rows that were kept until it.
struct AdaptiveRound {
  Index dropped_by_norm = 0, dropped_by_direction = 0, groups = 0;
  double top_variance_ratio = 1;
};

/// A filter's verdicts on the sample: the kept rows, and the groups that have been dropped, whose
/// rows never come back. Rows go by their position.
struct Selection {
  Bulk bulk;
  std::vector<Group> groups{};
  Mask in_groups = Mask::Zero(bulk.kept().size());
  /// The rows that went only to meet a ceiling. Nothing marks them as foreign.
  Mask trimmed = in_groups;
  /// The number of the first group that each row is in, or -1.
  std::vector<int> first_groups = std::vector<int>(in_groups.size(), -1);
  Fences fences{};
  std::vector<AdaptiveRound> rounds{};
  bool converged = false;
  Mask too_long = in_groups;     // as of the last round
  Index taken = 0, largest = 0;  // by all groups, and by one

  /// Makes a round of these groups, in turn. Each is tested afresh among the rows that those before
  /// it left.
  void drop(std::vector<Group> found, const Copies& copies);
  /// Whether the groups took so many rows, and so evenly, that the data is a mixture.
  bool is_mixture() const;
};

}  // namespace robcov
