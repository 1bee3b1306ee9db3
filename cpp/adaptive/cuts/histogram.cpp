#include "adaptive/cuts/histogram.hpp"

namespace robcov {

Histogram::Histogram(FloatSpan values, double resolution, Index sample)
    : resolution_(resolution), sample_(sample) {
  const Index core = std::min(core_size(sample), std::ssize(values));
  if (values.size() >= kFewestCounted) grid_ = LogGrid::around(values, resolution);
  levels_ = grid_ ? grid_->levels(values) : levels_of(values);
  if (find_center(core)) return;
  grid_.reset();
  levels_ = levels_of(values);
  find_center(core);
}

BinWidths Histogram::bin_widths() const {
  return grid_ ? BinWidths{grid_->growth() * grid_->scale(), grid_->growth()} : BinWidths{};
}

bool Histogram::find_center(Index core) {
  const std::span<const Level> run = shorth(levels_, core);
  const float width = run.back().value - run.front().value;
  double sum = 0;
  for (Index left = core; const Level& level : run) {
    sum += 1.0 * level.value * std::min<Index>(left, level.count);
    left -= level.count;
  }
  center_ = static_cast<float>(sum / core);
  return !grid_ || kFewestCoreBins * grid_->widest_bin(center_, width / 2) <= width + resolution_;
}

}  // namespace robcov
