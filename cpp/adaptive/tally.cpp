#include "adaptive/tally.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <numbers>

namespace robcov {
namespace {

// Fewer values are sorted as quickly as they are counted.
constexpr size_t kFewestCounted = 129;
// A float's leading bits number the cells: 2^kCellBits of them each time that it doubles.
constexpr int kCellBits = 6, kCellShift = std::numeric_limits<float>::digits - 1 - kCellBits;
// A core spans some 55 cells if the grid was set well.
constexpr double kFewestCoreCells = 16;

}  // namespace

Tally::Tally(FloatSpan values, double blur, Index core) {
  if (values.size() >= kFewestCounted) choose_grid(values, blur);
  levels_ = of(values);
  if (find_core(blur, core)) return;
  scale_ = 0;
  levels_ = of(values);
  find_core(blur, core);
}

void Tally::choose_grid(FloatSpan values, double blur) {
  constexpr size_t kProbes = 32;
  std::array<float, kProbes> probes;
  for (size_t i = 0; i < kProbes; ++i)
    probes[i] = values[(2 * i + 1) * values.size() / (2 * kProbes)];
  // By counting, which has no branch to mispredict.
  const auto median = [&] {
    float found = std::numeric_limits<float>::lowest();
    std::array<int, kProbes> below{};
    for (const float probe : probes) {
      for (size_t i = 0; i < kProbes; ++i) below[i] += probe < probes[i];
    }
    for (size_t i = 0; i < kProbes; ++i)
      found = std::max(found, below[i] <= int{kProbes / 2} ? probes[i] : found);
    return found;
  };
  origin_ = median();
  for (float& probe : probes) probe = std::abs(probe - origin_);
  constexpr float kDeviationsPerMedian = 1.48F;
  scale_ = kDeviationsPerMedian * median() + static_cast<float>(blur);
  if (!(scale_ > 1e-30F && scale_ < 1e30F)) scale_ = 0;
}

Spacing Tally::spacing() const {
  if (scale_ == 0) return {};
  // Cells are equally wide until a float's exponent grows, so this is their mean.
  constexpr float kGrowth = std::numbers::ln2_v<float> / (1 << kCellBits);
  return {kGrowth * scale_, kGrowth};
}

Levels Tally::of(FloatSpan values) const {
  if (scale_ == 0 || values.empty()) return levels_of(values);
  const float origin = origin_, scale = scale_;
  const auto cell_of = [origin, scale](float value) {
    const float offset = value - origin;
    const int size = std::bit_cast<int>(std::abs(offset) + scale) & 0x7fffffff;
    return ((size - std::bit_cast<int>(scale)) >> kCellShift) ^ (std::bit_cast<int>(offset) >> 31);
  };
  const Index size = std::ssize(values);
  Eigen::ArrayXi places(size);
  // Below the origin the values are negated, so that the outermost is the largest on both sides.
  Eigen::ArrayXf outward(size);
  int lowest = 0, highest = 0;
  for (Index i = 0; i < size; ++i) {
    const float value = values[i];
    const int place = places(i) = cell_of(value);
    outward(i) = place < 0 ? -value : value;
    lowest = place < lowest ? place : lowest;
    highest = place > highest ? place : highest;
  }
  Levels cells(highest - lowest + 1, {std::numeric_limits<float>::lowest(), 0});
  Level* const zero = cells.data() - lowest;
  const auto add = [zero](int place, float value) {
    Level& cell = zero[place];
    cell.value = cell.value > value ? cell.value : value;
    ++cell.count;
  };
  // Places are read ahead, so that the CPU need not guess which cells are the same.
  constexpr Index kAhead = 8;
  Index done = 0;
  for (; done + kAhead <= size; done += kAhead) {
    int ahead[kAhead];
    for (Index k = 0; k < kAhead; ++k) ahead[k] = places(done + k);
    for (Index k = 0; k < kAhead; ++k) add(ahead[k], outward(done + k));
  }
  for (; done < size; ++done) add(places(done), outward(done));
  size_t used = 0;
  for (int place = lowest; place <= highest; ++place) {
    const Level cell = zero[place];
    cells[used] = {place < 0 ? -cell.value : cell.value, cell.count};
    used += cell.count > 0;
  }
  cells.resize(used);
  return cells;
}

bool Tally::find_core(double blur, Index core) {
  const std::span<const Level> run = narrowest_run(levels_, core);
  const float narrowest = run.back().value - run.front().value;
  double sum = 0;
  for (Index left = core; const Level& level : run) {
    sum += 1.0 * level.value * std::min<Index>(left, level.count);
    left -= level.count;
  }
  center_ = static_cast<float>(sum / core);
  const double cell = (scale_ + std::abs(center_ - origin_) + narrowest / 2) / (1 << kCellBits);
  return scale_ == 0 || kFewestCoreCells * cell <= narrowest + blur;
}

}  // namespace robcov
