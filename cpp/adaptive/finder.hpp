#pragma once

#include "adaptive/group.hpp"
#include "adaptive/pursuit.hpp"
#include "adaptive/targets.hpp"

namespace robcov {

/// Turns suspect directions into groups.
class GroupFinder {
 public:
  /// Follows `bulk` and its `members` as they change.
  GroupFinder(const Bulk& bulk, const Members& members) : bulk_(bulk), members_(members) {}

  /// The paper's v_S step, repeated: take the rows that stand out along each direction, turn the
  /// direction towards them, and look again.
  std::vector<Group> refine(const std::vector<Projection>& suspects, const Terms& terms,
                            Executor& executor);

  /// Whether `refine` has kept a detached group only because of crowding.
  bool spared_a_group() const { return spared_; }

 private:
  struct Look {
    std::optional<Group> group;  // without its direction and values
    double gain = 0;             // of the tail
    Targets targets;             // to fit the direction to next
    bool is_spared = false;
  };
  /// Judges the members' values. Until the direction `is_fit`, only a valley can bear on its
  /// targets. The last look has none.
  Look look(FloatSpan values, FloatSpan fitted, bool is_fit, double blur, const Terms& terms,
            bool is_last) const;
  /// Turns a whitened direction, and values for the members, into what a Group holds.
  void complete(Group& group) const;

  const Bulk& bulk_;
  const Members& members_;
  std::atomic<bool> spared_ = false;
};

}  // namespace robcov
