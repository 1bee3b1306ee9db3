#pragma once

#include "adaptive/pursuit.hpp"
#include "adaptive/split.hpp"

namespace robcov {

/// Rows that stand apart along a direction.
struct Group {
  /// A row x of the scaled columns has the value x . direction - offset, which `split` cuts.
  Vector direction;
  double offset;
  Split split;
  /// By position, for the whole sample.
  FloatVector values;

  Mask rows() const { return values.array() < split.lower || values.array() > split.upper; }
};

/// Turns suspect directions into groups.
class GroupFinder {
 public:
  /// Follows `bulk` as it changes.
  GroupFinder(const Bulk& bulk, Random& random);

  /// The paper's v_S step, repeated: take the rows that stand out along each direction, turn the
  /// direction towards them, and look again.
  std::vector<Group> refine(std::vector<Projection> suspects, Executor& executor) const;

  /// For small samples, where moments are too noisy to follow: grows a group from each row, always
  /// by the row that raises the gain most, and gives the most surprising one's direction, if any.
  std::vector<Projection> grow(Executor& executor) const;

 private:
  struct Look {
    std::optional<Group> group;
    FloatVector targets;  // by position, what to fit the direction to next; empty to give up
  };
  Look look(const Projection& projection, const FloatVector& fitted) const;

  const Bulk& bulk_;
  Eigen::ArrayXf noise_;
};

}  // namespace robcov
