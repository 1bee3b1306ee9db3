#pragma once

// Sorted values with their ties counted.

#include "base/types.hpp"

namespace robcov {

/// A value, and how many rows have it.
template <typename T>
struct LevelOf {
  T value;
  int count;
};
/// Ascending.
template <typename T>
using LevelsOf = std::vector<LevelOf<T>>;

using Level = LevelOf<float>;
using Levels = LevelsOf<float>;

/// The values must not be NaN.
LevelsOf<float> levels_of(std::span<const float> values);
LevelsOf<double> levels_of(std::span<const double> values);

/// The shorth (Andrews et al., 1972), for any share: the first of the narrowest runs of levels that
/// hold `rows` rows. They must have that many. Half widths within `error` of each other count as
/// equal.
template <typename T>
std::span<const LevelOf<T>> shorth(const LevelsOf<T>& levels, Index rows, T error = 0) {
  const Index size = std::ssize(levels);
  T narrowest = std::numeric_limits<T>::infinity();
  Index start = 0, stop = size;
  for (Index first = 0, end = 0, held = 0;; held -= levels[first++].count) {
    while (held < rows && end < size) held += levels[end++].count;
    if (held < rows) break;
    const T half = levels[end - 1].value / 2 - levels[first].value / 2;
    start = half < narrowest ? first : start;
    stop = half < narrowest ? end : stop;
    narrowest = half < narrowest ? half - error : narrowest;
  }
  return std::span(levels).subspan(start, stop - start);
}

/// The level of the row with `rank` rows before it.
template <typename T>
auto level_at(const LevelsOf<T>& levels, Index rank) {
  auto level = levels.begin();
  while ((rank -= level->count) >= 0) ++level;
  return level;
}

}  // namespace robcov
