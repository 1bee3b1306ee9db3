#pragma once

#include <algorithm>

#include "adaptive/cuts/histogram.hpp"

namespace robcov {

/// The levels from `low` to before `high`, which have a centre between them.
struct LevelRange {
  Index low, high;

  bool operator==(const LevelRange&) const = default;
};

/// A histogram's levels as seen from a centre, with the rows and squared distances of any range.
///
/// Sums start at the centre, so a far level does not swamp those of the nearer ones.
class PrefixSums {
 public:
  /// The histogram must outlive this.
  PrefixSums(const Histogram& histogram, float center);

  std::span<const Level> levels() const { return levels_; }
  float center() const { return center_; }

  LevelRange all() const { return {0, std::ssize(levels_)}; }
  LevelRange within(float below, float above) const;
  LevelRange within(float distance) const { return within(distance, distance); }
  /// Without its farthest level, or both if two are as far.
  LevelRange inward(LevelRange range) const {
    const float below = lowest(range), above = highest(range);
    return {range.low + (below >= above && range.low < middle_),
            range.high - (above >= below && range.high > middle_)};
  }

  Index rows(LevelRange range) const { return counts_(range.low) + counts_(range.high); }
  double squares(LevelRange range) const { return squares_(range.low) + squares_(range.high); }
  /// The distance of its farthest level, and of the nearest that it leaves out.
  float reach(LevelRange range) const { return std::max(lowest(range), highest(range)); }
  float next(LevelRange range) const;
  /// The least distance within which there are this many rows.
  float reach_of(Index count) const;

 private:
  float lowest(LevelRange range) const {
    return range.low < middle_ ? center_ - levels_[range.low].value : 0;
  }
  float highest(LevelRange range) const {
    return range.high > middle_ ? levels_[range.high - 1].value - center_ : 0;
  }

  std::span<const Level> levels_;
  float center_;
  Index middle_;  // the number of levels below the centre
  // Of the levels between the centre and each end that a range can have.
  Eigen::ArrayXi counts_;
  Eigen::ArrayXd squares_;
};

}  // namespace robcov
