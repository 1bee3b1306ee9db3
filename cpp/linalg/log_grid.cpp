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
  // Rounded data falls on the bins' edges, so the last bit counts. This product is exact, and so
  // the same whether or not the compiler fuses it with the sum.
  const auto scale = static_cast<float>(double{kDeviationsPerMad} * median_of(probes) +
                                        static_cast<float>(resolution));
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
  const auto all = Eigen::ArrayXf::Map(values.data(), std::ssize(values));
  // The two zeros are in different bins.
  const int lowest = std::min(bin_of(all.minCoeff()), -1),
            highest = std::max(bin_of(all.maxCoeff()), 0);
  const unsigned span = highest - lowest + 1;
  // Ties would each wait for the last one's count, so neighbours in a long line take turns at four
  // sets of bins. Gain: 2%, and up to 15% on discrete columns.
  const unsigned sets = values.size() > 4 * span ? 4 : 1;
  Eigen::ArrayXf outermost = Eigen::ArrayXf::Constant(sets * span, -kFloatInfinity);
  Eigen::ArrayXi counts = Eigen::ArrayXi::Zero(sets * span);
  const auto add = [most = outermost.data(), rows = counts.data()](size_t bin, float value,
                                                                   int count) {
    most[bin] = most[bin] > value ? most[bin] : value;
    rows[bin] += count;
  };
  // The places of a strip of values are found together, and stay in the cache.
  constexpr size_t kStrip = 256;
  for (size_t first = 0; first < values.size(); first += kStrip) {
    const auto size = static_cast<unsigned>(std::min(kStrip, values.size() - first));
    unsigned places[kStrip];
    float outward[kStrip];  // negated below the origin, so that the outermost is the largest
    for (unsigned i = 0; i < size; ++i) {
      const float value = values[first + i];
      const int place = bin_of(value);
      const unsigned above = place - lowest;  // NaN alone can be out of range
      places[i] = (above < span ? above : span - 1) + (i & (sets - 1)) * span;
      outward[i] = place < 0 ? -value : value;
    }
    ROBCOV_KEEP_LOOP
    for (size_t i = 0; i < size; ++i) add(places[i], outward[i], 1);
  }
  for (size_t other = span; other < sets * span; other += span) {
    for (size_t bin = 0; bin < span; ++bin) add(bin, outermost(other + bin), counts(other + bin));
  }
  Levels bins(span);
  size_t used = 0;
  for (int place = lowest; place <= highest; ++place) {
    const float value = outermost(place - lowest);
    bins[used] = {place < 0 ? -value : value, counts(place - lowest)};
    used += counts(place - lowest) > 0;
  }
  bins.resize(used);
  return bins;
}

}  // namespace robcov
