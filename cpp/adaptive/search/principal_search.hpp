#pragma once

#include "adaptive/search/whitened_bulk.hpp"

namespace robcov {

/// Looks for groups that stand apart in the span of the leading principal components.
///
/// Where rows are few for the columns, whitening lets any of them be set apart, so no group is
/// beyond chance. But among Gaussian rows of any shape and covariance, the components' standardized
/// scores are like a few Gaussian columns.
class PrincipalSearch {
 public:
  /// Follows `bulk` as it changes.
  explicit PrincipalSearch(const Bulk& bulk) : bulk_(bulk) {}

  /// Begins each round. In the first, if rows are few for the columns, it adds the detached groups
  /// to those `found`, worst first: if lesser cuts went before a large group, they could leave too
  /// few rows for it to go.
  void add_detached(std::vector<Group>& found, const Leniency& leniency, Executor& executor);

  /// Worst first. A component is a rough direction for its group, so other searches should come
  /// first.
  std::vector<Group> find(const Leniency& leniency, Executor& executor);

 private:
  const Bulk& bulk_;
  bool has_begun_ = false;
  std::optional<std::vector<Group>> first_round_;  // its groups, while it lasts
};

}  // namespace robcov
