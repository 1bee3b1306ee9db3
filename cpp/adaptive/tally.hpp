#pragma once

#include "base/levels.hpp"

namespace robcov {

using FloatSpan = std::span<const float>;

template <typename Contiguous>
FloatSpan span_of(const Contiguous& values) {
  return {values.data(), static_cast<size_t>(values.size())};
}

using Level = LevelOf<float>;
using Levels = LevelsOf<float>;

/// Makes up for levels that are the outermost of their rows, which would widen a core by 3%.
struct Spacing {
  /// At a distance t from the centre, a cell is about `least + growth * t` wide.
  float least = 0, growth = 0;

  /// The expected sum of the squared distances of a level's rows.
  double squares(float distance, int count) const {
    const float inward = (least + growth * distance) * (count - 1) / (2 * count + 2);
    const double typical = distance - std::min(inward, distance);
    return typical * typical * count;
  }
};

/// The levels of the values along a line.
///
/// A fit judges hundreds of lines, so a long one is counted on a grid and not sorted. A cell is at
/// most a 64th as wide as one deviation plus its distance from the median, and its level is its
/// outermost value. So ties stay together, a lone far value is exact, and a cut keeps every row
/// that it means to keep, and drops at least one from each level that it means to drop.
class Tally {
 public:
  /// `blur` is a width below which detail does not matter.
  Tally(FloatSpan values, double blur, Index core);

  const Levels& levels() const { return levels_; }
  /// The mean of the narrowest interval that holds `core` values.
  float center() const { return center_; }
  Spacing spacing() const;
  /// The levels of other values, on the same grid.
  Levels of(FloatSpan values) const;

 private:
  void choose_grid(FloatSpan values, double blur);
  /// Sets the centre. Returns whether the grid is fine enough for that interval.
  bool find_core(double blur, Index core);

  float origin_ = 0, scale_ = 0;  // no grid if the scale is zero
  Levels levels_;
  float center_ = 0;
};

}  // namespace robcov
