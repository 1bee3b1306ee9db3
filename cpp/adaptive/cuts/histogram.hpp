#pragma once

#include <algorithm>

#include "adaptive/cuts/constants.hpp"
#include "linalg/log_grid.hpp"

namespace robcov {

/// The fewest rows that make a core.
inline Index core_size(Index sample) {
  return std::min(static_cast<Index>(kCoreShare * sample) + 1, sample);
}

/// Makes up for levels that are the outermost values of their bins, which would widen a core by 3%.
struct BinWidths {
  /// At a distance t from the centre, a bin is about `least + growth * t` wide.
  float least = 0, growth = 0;

  /// The expected sum of the squared distances of a level's rows.
  double squares(float distance, int count) const {
    const float inward = (least + growth * distance) * (count - 1) / (2 * count + 2);
    const double typical = distance - std::min(inward, distance);
    return typical * typical * count;
  }
};

/// The levels of the values along a line: the distinct values of a short one, or a long one's bins.
class Histogram {
 public:
  /// Detail below `resolution` does not matter. The values are those of some rows of a `sample`.
  Histogram(FloatSpan values, double resolution, Index sample);

  const Levels& levels() const { return levels_; }
  double resolution() const { return resolution_; }
  Index sample() const { return sample_; }
  /// The mean of the shorth: the narrowest interval that holds a core.
  float center() const { return center_; }
  BinWidths bin_widths() const;

 private:
  /// Sets the centre. Returns whether the grid, if any, is fine enough for the shorth.
  bool find_center(Index core);

  double resolution_;
  Index sample_;
  std::optional<LogGrid> grid_;
  Levels levels_;
  float center_ = 0;
};

}  // namespace robcov
