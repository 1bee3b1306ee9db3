#pragma once

#include "adaptive/finder.hpp"

namespace robcov {

/// Looks for groups among the rows that a Bulk keeps.
class GroupSearch {
 public:
  GroupSearch(const Bulk& bulk, Random& random)
      : bulk_(bulk), random_(random), finder_(bulk, members_) {}

  /// The first groups that it comes to, worst first. It begins with few starts, and takes more if
  /// most of those end at something that is not Gaussian, yet no group. Later searches go on from
  /// where those many lanes are.
  std::vector<Group> find(const Mask& expelled, const Terms& terms, Executor& executor);

  bool spared_a_group() const { return finder_.spared_a_group(); }

 private:
  Pursuit start(const Mask& expelled, Index count, bool thorough, Executor& executor);

  const Bulk& bulk_;
  Random& random_;
  Members members_;
  GroupFinder finder_;
  Indices anchors_;
  std::optional<Pursuit> thorough_;  // once few starts have proved too few for this data
  int searches_ = 0;
};

}  // namespace robcov
