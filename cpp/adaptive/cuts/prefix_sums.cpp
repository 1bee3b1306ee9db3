#include "adaptive/cuts/prefix_sums.hpp"

#include <cmath>
#include <utility>

namespace robcov {
namespace {

/// The number of leading levels whose values `holds`.
template <typename Predicate>
Index count_leading(std::span<const Level> levels, Predicate holds) {
  const auto end =
      std::partition_point(levels.begin(), levels.end(), [&](Level at) { return holds(at.value); });
  return end - levels.begin();
}

}  // namespace

PrefixSums::PrefixSums(const Histogram& histogram, float center)
    : levels_(histogram.levels()),
      center_(center),
      middle_(count_leading(levels_, [=](float value) { return value < center; })),
      counts_(levels_.size() + 1),
      squares_(levels_.size() + 1) {
  const Index size = std::ssize(levels_);
  const BinWidths widths = histogram.bin_widths();
  const Level* const levels = levels_.data();
  double* const squares = squares_.data();
  int* const counts = counts_.data();
  for (Index i = 0; i < size; ++i)
    squares[i] = widths.squares(std::abs(levels[i].value - center), levels[i].count);
  double sum = 0;
  int count = 0;
  for (Index i = middle_; i < size; ++i) {
    sum += std::exchange(squares[i], sum);
    counts[i] = std::exchange(count, count + levels[i].count);
  }
  squares[size] = std::exchange(sum, 0);
  counts[size] = std::exchange(count, 0);
  for (Index i = middle_ - 1; i >= 0; --i) {
    squares[i] = sum += squares[i];
    counts[i] = count += levels[i].count;
  }
}

LevelRange PrefixSums::within(float below, float above) const {
  const float center = center_;
  return {count_leading(levels_.first(middle_), [=](float at) { return center - at > below; }),
          middle_ + count_leading(levels_.subspan(middle_),
                                  [=](float at) { return at - center <= above; })};
}

float PrefixSums::next(LevelRange range) const {
  return std::min(
      range.low > 0 ? center_ - levels_[range.low - 1].value : kFloatInfinity,
      range.high < std::ssize(levels_) ? levels_[range.high].value - center_ : kFloatInfinity);
}

float PrefixSums::reach_of(Index count) const {
  // Bisects both sides at once (gain: 1%). The levels in `inner` are too near, and those beyond
  // `outer` are no nearer than `found`.
  LevelRange inner{middle_, middle_}, outer = all();
  float found = reach(outer);
  while (inner != outer) {
    const LevelRange half{(inner.low + outer.low) / 2, (inner.high + outer.high + 1) / 2};
    const bool has_low = half.low < inner.low;
    const bool has_high = half.high > inner.high;
    const float below = lowest(half), above = highest(half);
    if (rows(half) >= count) {
      found = std::min(found, reach(half));
      has_low && (!has_high || below > above) ? outer.low = half.low + 1
                                              : outer.high = half.high - 1;
    } else {
      has_low && (!has_high || below < above) ? inner.low = half.low : inner.high = half.high;
    }
  }
  return found;
}

}  // namespace robcov
