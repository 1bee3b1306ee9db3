#pragma once

#include "adaptive/group.hpp"
#include "adaptive/pursuit.hpp"

namespace robcov {

/// Turns suspect directions into groups.
class GroupFinder {
 public:
  /// Follows `bulk` as it changes.
  explicit GroupFinder(const Bulk& bulk) : bulk_(bulk) {}

  /// The paper's v_S step, repeated: take the rows that stand out along each direction, turn the
  /// direction towards them, and look again.
  std::vector<Group> refine(std::vector<Projection> suspects, const Terms& terms,
                            Executor& executor);

  /// Whether `refine` has kept a detached group only because of crowding.
  bool spared_a_group() const { return spared_; }

  static constexpr int kMostGrownRows = 300;
  /// For small samples, where moments are too noisy to follow: grows a group from each row, always
  /// by the row that raises the gain most, and gives the most surprising one's direction, if any.
  std::vector<Projection> grow(Executor& executor) const;

 private:
  struct Look {
    std::optional<Group> group;
    FloatVector targets;  // by position, what to fit the direction to next; empty to give up
    bool is_spared = false;
  };
  Look look(const Projection& projection, const FloatVector& fitted, double blur,
            const Terms& terms) const;

  const Bulk& bulk_;
  Eigen::ArrayXf counts_;  // 1 for a kept row, and 0 for another
  std::atomic<bool> spared_ = false;
};

}  // namespace robcov
