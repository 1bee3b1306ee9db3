#include "adaptive/norm_cut.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/chance.hpp"
#include "adaptive/line.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

// Room for tails that are a little heavier than the inner rows suggest, and more, on the log
// scale, with few rows a column: there each row that goes makes the others look longer.
constexpr double kMargin = 1.15, kScarceMargin = 0.65;
// The log cut rises by this many times the spread that Gaussian rows would not have, which keeps
// every row of Student's t with 9 degrees of freedom, but by a factor of kMostWidening at most.
constexpr double kWidening = 10, kMostWidening = 30;
// Data whose cut is this many times the Gaussian one is irregular.
constexpr double kIrregularWidening = 1.5;
// Outliers that mask a third of the dimensions widen the spread too. Heaviness begins at this many
// times the Gaussian spread, which they cannot reach, and grows as this power up to a limit.
constexpr double kHeavySpread = 1.6, kHeavyPower = 2.5, kMostHeaviness = 20;
// Long rows are long in a few of the dimensions that lengths average over, so they cost less.
constexpr double kLengthDiscount = 0.5;
// Copies of one row count as at most this share of the rows, or they would be the whole bulk.
constexpr double kMostTiedShare = 0.05;

void thin_ties(std::vector<float>& sorted) {
  const auto most = static_cast<size_t>(std::max(kMostTiedShare * sorted.size(), 2.0));
  if (sorted.size() <= most) return;
  const Index pairs = sorted.size() - most;
  const float gap =
      (Eigen::ArrayXf::Map(&sorted[most], pairs) - Eigen::ArrayXf::Map(&sorted[0], pairs))
          .minCoeff();
  if (gap > 0) return;
  size_t size = 0;
  for (const float value : sorted) {
    if (size < most || sorted[size - most] != value) sorted[size++] = value;
  }
  sorted.resize(size);
}

NormCut extrapolate(std::vector<float> sorted, const DistanceLaw& law) {
  thin_ties(sorted);
  const auto gaussian = [&](double z) { return log_f_quantile(z, law.dimension, law.spare); };
  const double null_median = gaussian(0), null_spread = null_median - gaussian(-1);
  const double null_reach =
      kMargin * (gaussian(unreached_score(law.rows)) - null_median) +
      kScarceMargin * std::pow(std::min(kRowsPerColumn * law.dimension / law.spare, 1.0), 2);
  // The inner rows show nothing of the values that leave a column's ties, which may have any tail.
  const double sparseness = std::pow(1 + law.blur / law.dimension, 3);
  for (Index inside = core_size(std::ssize(sorted));;) {
    const auto quantile = [&](double z) {
      return sorted[std::lround(std::erfc(-z / std::numbers::sqrt2) / 2 * (inside - 1))];
    };
    // Both are uncertain. Spread within that error is no sign of heavy tails, and a median that is
    // too low by it must not lower the cut.
    const double error = 2 * null_spread / std::sqrt(inside);
    const double excess = std::max(std::log(quantile(0) / quantile(-1)) - null_spread - error, 0.0);
    const double widening = std::min(std::exp(kWidening * excess), kMostWidening);
    const double cut =
        quantile(0) * std::exp(null_reach + error) * std::min(widening * sparseness, kMostWidening);
    const Index within = std::upper_bound(sorted.begin(), sorted.end(), cut) - sorted.begin();
    if (within <= inside) {
      const double heaviness = std::pow((1 + excess / null_spread) / kHeavySpread, kHeavyPower);
      return {cut, quantile(0) * std::exp(gaussian(kEdge) - null_median),
              std::clamp(heaviness, 1.0, kMostHeaviness),
              std::min(std::log(widening) / std::log(kIrregularWidening), 1.0)};
    }
    inside = within;
  }
}

}  // namespace

NormCut norm_cut(std::vector<float> distances, Index sample, const DistanceLaw& law) {
  for (float& value : distances) value = std::clamp<float>(value + law.blur, 1e-30F, 1e30F);
  if (distances.empty()) return {};
  round_and_sort(distances);
  const Index size = std::ssize(distances), core = std::min(core_size(sample), size);
  const auto first = std::upper_bound(distances.begin(), distances.end(), 2e-30F);
  if (first == distances.end()) return {};
  NormCut found = extrapolate({first, distances.end()}, law);
  found.cut = std::max(found.cut, 1.001 * distances[core - 1]);

  // In few dimensions scattered rows overlap the bulk, and pass for its heavy tail. So the lengths
  // are judged as a line too.
  if (distances.back() > std::pow(kGapRatio, 2) * distances[core - 1]) {
    for (float& value : distances) value = std::sqrt(std::max<float>(value - law.blur, 0));
    const Tally tally(distances, 0, core);
    Line lengths(tally, 0, std::sqrt(law.blur), sample);
    lengths.narrow_edge(std::sqrt(found.edge));
    const Terms terms{
        .heaviness = found.heaviness, .discount = kLengthDiscount, .least_gain = chance_gain(size)};
    if (const std::optional<Cut> valley = lengths.valley_cut(terms))
      found.cut = std::min(found.cut, std::pow(valley->kept.upper, 2) + law.blur);
  }
  found.cut = std::max(found.cut - law.blur, 1e-3 * found.cut);
  return found;
}

}  // namespace robcov
