#include "adaptive/cuts/norm_cut.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "adaptive/cuts/null_laws.hpp"
#include "adaptive/cuts/valleys.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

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

/// Of the log distances of Gaussian rows: how far the median is above the quantile at a normal
/// score of -1, and how far the edge and the cut are above the median.
struct GaussianLogs {
  double spread, edge, cut;

  explicit GaussianLogs(const DistanceLaw& law) {
    const auto quantile = [&](double z) {
      return log_f_quantile(z, law.dimension, law.residual_dof);
    };
    const double median = quantile(0),
                 scarcity = std::min(kRowsPerColumn * law.dimension / law.residual_dof, 1.0);
    spread = median - quantile(-1);
    edge = quantile(kEdge) - median;
    cut = kMargin * (quantile(unreached_score(law.rows)) - median) +
          kScarceMargin * std::pow(scarcity, 2);
  }
};

/// From two quantiles of the `inner` distances, which ascend.
NormCut extrapolate(FloatSpan inner, const GaussianLogs& gaussian, double widening_for_ties) {
  const auto quantile = [&](double z) {
    return inner[std::lround(std::erfc(-z / std::numbers::sqrt2) / 2 * (std::ssize(inner) - 1))];
  };
  // Both are uncertain. Spread within that error is no sign of heavy tails, and a median that is
  // too low by it must not lower the cut.
  const double error = kQuantileError * gaussian.spread / std::sqrt(inner.size());
  const double excess =
      std::max(std::log(quantile(0) / quantile(-1)) - gaussian.spread - error, 0.0);
  const double widening = std::min(std::exp(kWidening * excess), kMostWidening),
               heaviness = std::pow((1 + excess / gaussian.spread) / kHeavySpread, kHeavyPower);
  return {.cut = quantile(0) * std::exp(gaussian.cut + error) *
                 std::min(widening * widening_for_ties, kMostWidening),
          .edge = quantile(0) * std::exp(gaussian.edge),
          .heaviness = std::clamp(heaviness, 1.0, kMostHeaviness),
          .irregularity = std::min(std::log(widening) / std::log(kIrregularWidening), 1.0)};
}

/// Starts from a core, and takes in the rows within the cut until there are no more.
NormCut grow_from_core(std::vector<float> sorted, const DistanceLaw& law) {
  thin_ties(sorted);
  const GaussianLogs gaussian(law);
  const double widening_for_ties = std::pow(1 + law.jitter_variance / law.dimension, kTiesPower);
  for (Index inside = core_size(std::ssize(sorted));;) {
    const NormCut found = extrapolate(FloatSpan(sorted).first(inside), gaussian, widening_for_ties);
    const Index within = std::upper_bound(sorted.begin(), sorted.end(), found.cut) - sorted.begin();
    if (within <= inside) return found;
    inside = within;
  }
}

/// In few dimensions scattered rows overlap the bulk, and pass for its heavy tail. So the lengths
/// are tested as a line too. Gives the squared distance of their valley, or infinity.
double valley_of_lengths(std::vector<float> distances, Index sample, double jitter_variance,
                         const NormCut& found) {
  for (float& value : distances) value = std::sqrt(std::max<float>(value - jitter_variance, 0));
  const Histogram histogram(distances, 0, sample);
  Line lengths(histogram, 0, std::sqrt(jitter_variance));
  lengths.narrow_edge(std::sqrt(found.edge));
  const ValleyDemand demand{chance_ratio(lengths.rows()), kLengthPenaltyShare};
  const std::optional<Cut> valley = valley_cut(lengths, {.heaviness = found.heaviness}, demand);
  return valley ? std::pow(valley->kept.upper, 2) + jitter_variance : kInfinity;
}

}  // namespace

NormCut find_norm_cut(std::vector<float> distances, Index sample, const DistanceLaw& law) {
  for (float& value : distances)
    value = std::clamp<float>(value + law.jitter_variance, kTiny, kHuge);
  if (distances.empty()) return {};
  round_and_sort(distances);
  const float core = distances[std::min(core_size(sample), std::ssize(distances)) - 1];
  const auto first_nonzero = std::upper_bound(distances.begin(), distances.end(), 2 * kTiny);
  if (first_nonzero == distances.end()) return {};
  NormCut found = grow_from_core({first_nonzero, distances.end()}, law);
  found.cut = std::max(found.cut, (1 + kCutSlack) * core);
  if (distances.back() > std::pow(kGapRatio, 2) * core) {
    found.cut = std::min(
        found.cut, valley_of_lengths(std::move(distances), sample, law.jitter_variance, found));
  }
  found.cut = std::max(found.cut - law.jitter_variance, kCutSlack * found.cut);
  return found;
}

}  // namespace robcov
