#include "linalg/log_grid.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <numbers>

namespace robcov {
namespace {

// A float's leading bits number the bins: 2^kBinBits of them each time that it doubles.
constexpr int kBinBits = 6, kBinShift = std::numeric_limits<float>::digits - 1 - kBinBits;
constexpr size_t kProbes = 32;
constexpr float kDeviationsPerMad = 1.48F;

/// By counting, which has no branch to mispredict.
float median_of(const std::array<float, kProbes>& probes) {
  std::array<int, kProbes> below{};
  for (const float probe : probes) {
    for (size_t i = 0; i < kProbes; ++i) below[i] += probe < probes[i];
  }
  float found = std::numeric_limits<float>::lowest();
  for (size_t i = 0; i < kProbes; ++i)
    found = std::max(found, below[i] <= int{kProbes / 2} ? probes[i] : found);
  return found;
}

}  // namespace

std::optional<LogGrid> LogGrid::around(FloatSpan values, double resolution) {
  std::array<float, kProbes> probes;
  for (size_t i = 0; i < kProbes; ++i)
    probes[i] = values[(2 * i + 1) * values.size() / (2 * kProbes)];
  const float origin = median_of(probes);
  for (float& probe : probes) probe = std::abs(probe - origin);
  const float scale = kDeviationsPerMad * median_of(probes) + static_cast<float>(resolution);
  if (!(scale > kTiny && scale < kHuge)) return std::nullopt;
  return LogGrid(origin, scale);
}

double LogGrid::widest_bin(float center, float reach) const {
  return (scale_ + std::abs(center - origin_) + reach) / (1 << kBinBits);
}

// Bins are equally wide until a float's exponent grows, so this is their mean.
float LogGrid::growth() { return std::numbers::ln2_v<float> / (1 << kBinBits); }

Levels LogGrid::levels(FloatSpan values) const {
  const float origin = origin_, scale = scale_;
  const auto bin_of = [origin, scale](float value) {
    const float offset = value - origin;
    const int size = std::bit_cast<int>(std::abs(offset) + scale) & 0x7fffffff;
    return ((size - std::bit_cast<int>(scale)) >> kBinShift) ^ (std::bit_cast<int>(offset) >> 31);
  };
  const Index size = std::ssize(values);
  Eigen::ArrayXi places(size);
  // Below the origin the values are negated, so that the outermost is the largest on both sides.
  Eigen::ArrayXf outward(size);
  int lowest = 0, highest = 0;
  for (Index i = 0; i < size; ++i) {
    const float value = values[i];
    const int place = places(i) = bin_of(value);
    outward(i) = place < 0 ? -value : value;
    lowest = place < lowest ? place : lowest;
    highest = place > highest ? place : highest;
  }
  Levels bins(highest - lowest + 1, {std::numeric_limits<float>::lowest(), 0});
  Level* const zero = bins.data() - lowest;
  const auto add = [zero](int place, float value) {
    Level& bin = zero[place];
    bin.value = bin.value > value ? bin.value : value;
    ++bin.count;
  };
  // Places are read ahead, so that the CPU need not guess which bins are the same. Gain: 2%.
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
    const Level bin = zero[place];
    bins[used] = {place < 0 ? -bin.value : bin.value, bin.count};
    used += bin.count > 0;
  }
  bins.resize(used);
  return bins;
}

}  // namespace robcov
