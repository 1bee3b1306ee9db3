#pragma once

#include "adaptive/groups.hpp"

namespace robcov {

/// Looks for groups among the rows that a Bulk keeps.
class GroupSearch {
 public:
  GroupSearch(const Bulk& bulk, Random& random)
      : bulk_(bulk), random_(random), finder_(bulk, random) {}

  /// Returns the first groups that it comes to, detached ones first and then the worst first.
  /// It begins with few starts, and takes more if most of those end at something not Gaussian.
  std::vector<Group> quick(const Mask& expelled, Executor& executor);

  /// Runs many starts to the end, and returns every group.
  std::vector<Group> thorough(const Mask& expelled, Executor& executor);

  /// Whether the last quick search to run its course ended with most starts at something not
  /// Gaussian.
  bool is_irregular() const { return is_irregular_; }

 private:
  Pursuit start(const Mask& expelled, Index count, bool thorough, Executor& executor);

  const Bulk& bulk_;
  Random& random_;
  GroupFinder finder_;
  RowSet anchors_;
  int searches_ = 0;
  bool is_irregular_ = false;
};

}  // namespace robcov
