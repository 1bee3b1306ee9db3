#include "adaptive/valley.hpp"

#include <algorithm>
#include <cmath>

namespace robcov {
namespace {

// Bins are a quarter of a deviation wide from kFirstEdge to kKnee, and widen in proportion beyond.
constexpr float kFirstEdge = 1.5F, kKnee = 4, kBinWidth = 0.25F, kGrowth = 1 + kBinWidth / kKnee;
constexpr int kEvenBins = 10;
// How many times denser than the valley the group behind it must be.
constexpr double kDeep = 30, kShallow = 2.5;
// The log likelihood ratio that tells a feature of a tail from chance: four standard errors.
constexpr double kLeastEvidence = 8;
// The weight of a row on the cut falls by this factor with each bin between them.
constexpr double kRepulsion = 0.25;

float edge(int bin) {
  return bin <= kEvenBins ? kFirstEdge + bin * kBinWidth
                          : kKnee * std::pow(kGrowth, bin - kEvenBins);
}

/// The counts that a density of min(1, (knee / t)^power) would put in the bins.
Tail::Cumulative exposures(double knee, double power) {
  Tail::Cumulative sums{};
  for (int bin = 0; bin < Tail::kBins; ++bin) {
    const double low = edge(bin), high = edge(bin + 1);
    sums[bin + 1] =
        sums[bin] + (high - low) * std::min(1.0, std::pow(2 * knee / (low + high), power));
  }
  return sums;
}

const Tail::Cumulative kFlat = exposures(kKnee, 1), kInverseSquare = exposures(3, 2);

}  // namespace

bool is_wider_source(double near, double far) {
  const double usual = std::pow(kTailStep, -3), all = near + far;
  if (!(far > usual * all)) return false;
  const double evidence = far * std::log(far / all / usual) +
                          (near > 0 ? near * std::log(near / all / (1 - usual)) : 0);
  return evidence > kLeastEvidence;
}

Tail::Tail(const Eigen::ArrayXf& values) {
  for (const float value : values) {
    if (!(value >= kFirstEdge)) continue;
    const float place = value < kKnee ? (value - kFirstEdge) / kBinWidth
                                      : kEvenBins + std::log(value / kKnee) / std::log(kGrowth);
    const int bin = static_cast<int>(std::min(place, kBins - 1.0F));
    ++counts_[bin + 1];
    used_ = std::max(used_, bin + 1);
  }
  std::partial_sum(counts_.begin(), counts_.end(), counts_.begin());
}

float Tail::deep_valley() const { return valley(kFlat, kDeep); }

float Tail::shallow_valley() const { return valley(kInverseSquare, kShallow); }

float Tail::valley(const Cumulative& exposure, double depth) const {
  // Compare each window with the densest one of the same width behind it.
  double best = kLeastEvidence;
  int from = 0, to = 0;
  for (const int width : {2, 4, 8, 16}) {
    const auto count = [&](int bin) { return counts_[bin + width] - counts_[bin]; };
    const auto size = [&](int bin) { return exposure[bin + width] - exposure[bin]; };
    int peak = std::min(used_ - 1, kBins - width);
    for (int dip = peak - width; dip >= 0; --dip) {
      if (count(dip + width) * size(peak) > count(peak) * size(dip + width)) peak = dip + width;
      const double here = count(dip), behind = count(peak);
      if (behind < 3 || behind * size(dip) < depth * here * size(peak)) continue;
      const double rate = (here + behind) / (size(dip) + size(peak));
      const double evidence = behind * std::log(behind / size(peak) / rate) +
                              (here > 0 ? here * std::log(here / size(dip) / rate) : 0);
      if (evidence > best)
        std::tie(best, from, to) = std::tuple(evidence, dip + 1, peak + width / 2);
    }
  }
  if (to == 0) return std::numeric_limits<float>::infinity();

  // Cut at the edge that is farthest from rows: the floor of a valley, or the middle of a gap.
  Cumulative crowding{};
  double from_left = 0, from_right = 0;
  for (int left = 1, right = kBins - 1; left <= kBins; ++left, --right) {
    crowding[left] += from_left = kRepulsion * from_left + counts_[left] - counts_[left - 1];
    crowding[right] += from_right = kRepulsion * from_right + counts_[right + 1] - counts_[right];
  }
  for (int bin = from; bin <= to; ++bin) crowding[bin] /= exposure[bin] - exposure[bin - 1];
  return edge(std::min_element(&crowding[from], &crowding[to] + 1) - crowding.data());
}

}  // namespace robcov
