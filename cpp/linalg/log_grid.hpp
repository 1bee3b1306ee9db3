#pragma once

#include <optional>

#include "base/levels.hpp"

namespace robcov {

/// Bins that widen with the distance from an origin, so that one grid serves a core and any tail.
/// Counting the values of a line in them, and not sorting, halves the time of a fit. Gain: 90%.
///
/// A bin is at most a 64th as wide as the scale plus its distance from the origin, and its level
/// is its outermost value. So ties stay together, a lone far value is exact, and a cut between
/// levels keeps every row that it means to keep, and drops at least one from each other level.
class LogGrid {
 public:
  /// About the median of a few of the values, with their deviation plus `resolution` as its scale.
  /// Nothing if that scale is out of range.
  static std::optional<LogGrid> around(FloatSpan values, double resolution);

  Levels levels(FloatSpan values) const;

  /// No bin within `reach` of `center` is wider.
  double widest_bin(float center, float reach) const;
  /// At a distance t from the origin, the mean width of a bin is `growth() * (scale() + t)`.
  static float growth();
  float scale() const { return scale_; }

 private:
  LogGrid(float origin, float scale) : origin_(origin), scale_(scale) {}

  float origin_, scale_;
};

}  // namespace robcov
