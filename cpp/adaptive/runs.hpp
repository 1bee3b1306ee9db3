#pragma once

#include <algorithm>

#include "adaptive/tally.hpp"

namespace robcov {

/// The distance of a level that is not there.
inline constexpr float kNowhere = std::numeric_limits<float>::infinity();

/// The levels from `low` to before `high`, which have a centre between them.
struct Run {
  Index low, high;

  bool operator==(const Run&) const = default;
};

/// A tally's levels as seen from a centre, with the rows and squared distances of any run.
///
/// Sums start at the centre, so a far level does not swamp those of the nearer ones.
class Runs {
 public:
  /// The tally must outlive this.
  Runs(const Tally& tally, float center);

  std::span<const Level> levels() const { return levels_; }
  float center() const { return center_; }

  Run all() const { return {0, std::ssize(levels_)}; }
  Run within(float below, float above) const;
  Run within(float distance) const { return within(distance, distance); }
  /// Without its farthest level, or both if two are as far.
  Run inward(Run run) const {
    const float below = lowest(run), above = highest(run);
    return {run.low + (below >= above && run.low < middle_),
            run.high - (above >= below && run.high > middle_)};
  }

  Index rows(Run run) const { return counts_(run.low) + counts_(run.high); }
  double squares(Run run) const { return squares_(run.low) + squares_(run.high); }
  /// The distance of its farthest level, and of the nearest that it leaves out.
  float reach(Run run) const { return std::max(lowest(run), highest(run)); }
  float next(Run run) const;
  /// The least distance within which there are this many rows.
  float reach_of(Index count) const;

 private:
  float lowest(Run run) const { return run.low < middle_ ? center_ - levels_[run.low].value : 0; }
  float highest(Run run) const {
    return run.high > middle_ ? levels_[run.high - 1].value - center_ : 0;
  }

  std::span<const Level> levels_;
  float center_;
  Index middle_;  // the number of levels below the centre
  // Of the levels between the centre and each end that a run can have.
  Eigen::ArrayXi counts_;
  Eigen::ArrayXd squares_;
};

}  // namespace robcov
