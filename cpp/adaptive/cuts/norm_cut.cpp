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

/// The log distances of Gaussian rows, less their median.
class GaussianLogs {
 public:
  explicit GaussianLogs(const DistanceLaw& law)
      : law_(law), median_(log_f_quantile(0, law.dimension, law.residual_dof)) {
    const double scarcity = std::min(kRowsPerColumn * law.dimension / law.residual_dof, 1.0);
    spread = -at(-1);
    edge = at(kEdge);
    cut = kMargin * at(unreached_score(law.rows)) + kScarceMargin * std::pow(scarcity, 2);
  }
  /// At a normal score.
  double at(double score) const {
    return log_f_quantile(score, law_.dimension, law_.residual_dof) - median_;
  }

  double spread, edge, cut;

 private:
  DistanceLaw law_;
  double median_;
};

/// The narrowest interval of log distances that holds a core. A minority can widen it only as far
/// as it leaves a larger part of the others to be held.
struct LogShorth {
  Index rows;
  double width;

  LogShorth(FloatSpan sorted, Index core) : rows(std::min(core, std::ssize(sorted))) {
    const Index starts = std::ssize(sorted) - rows + 1;
    const auto from = [&](Index first) { return Eigen::ArrayXf::Map(&sorted[first], starts); };
    width = std::log((from(rows - 1) / from(0)).minCoeff());
  }

  /// How much further apart than Gaussian ones it shows these many rows to be, for each normal
  /// score.
  double excess(Index among, const GaussianLogs& gaussian) const {
    const double score = normal_score((1 - rows / (std::max(among, rows) + 1.0)) / 2);
    return (width - (gaussian.at(score) - gaussian.at(-score))) / (2 * score);
  }
};

/// From the quantiles of the `inner` distances, which ascend.
NormCut extrapolate(FloatSpan inner, const LogShorth& shorth, const GaussianLogs& gaussian,
                    double widening_for_ties, bool may_widen) {
  const auto quantile = [&](double z) {
    return inner[std::lround(std::erfc(-z / std::numbers::sqrt2) / 2 * (std::ssize(inner) - 1))];
  };
  // Both are uncertain. Spread within that error is no sign of heavy tails, and a median that is
  // too low by it must not lower the cut.
  const double error = kQuantileError * gaussian.spread / std::sqrt(inner.size());
  const double excess =
                   std::max(std::log(quantile(0) / quantile(-1)) - gaussian.spread - error, 0.0),
               widening = std::min(std::exp(may_widen * kWidening * excess), kMostWidening);
  // The lower quantiles are deaf to long outliers, but short rows pull them apart. A wider cut does
  // little harm, but to raise the ceiling, heavy tails must show in the shorth too.
  const double sure = excess > 0
                          ? std::clamp(shorth.excess(std::ssize(inner), gaussian), 0.0, excess)
                          : 0,
               heaviness = std::pow((1 + sure / gaussian.spread) / kHeavySpread, kHeavyPower);
  return {.cut = quantile(0) * std::exp(gaussian.cut + error) *
                 std::min(widening * widening_for_ties, kMostWidening),
          .edge = quantile(0) * std::exp(gaussian.edge),
          .heaviness = std::clamp(heaviness, 1.0, kMostHeaviness),
          .may_trim = widening >= kTrimmingWidening};
}

/// Starts from a core, and takes in the rows within the cut until there are no more. `core` is the
/// outermost distance of the smallest one.
NormCut grow_from_core(std::vector<float> sorted, Index sample, float core, const DistanceLaw& law,
                       bool may_widen) {
  // Copies that are not counted are no part of the sample either.
  sample -= std::ssize(sorted);
  thin_ties(sorted);
  sample += std::ssize(sorted);
  const float majority = sorted[core_size(std::ssize(sorted)) - 1];
  const GaussianLogs gaussian(law);
  const LogShorth shorth(sorted, core_size(sample));
  const double widening_for_ties = std::pow(1 + law.jitter_variance / law.dimension, kTiesPower);
  for (Index inside = core_size(std::ssize(sorted));;) {
    NormCut found = extrapolate(FloatSpan(sorted).first(inside), shorth, gaussian,
                                widening_for_ties, may_widen);
    // A minority of short rows can be most of the inner ones, but not the outermost of a majority.
    // So the tail begins no nearer than if that row were the median.
    found.cut = std::max({found.cut, majority * std::exp(gaussian.edge), (1 + kCutSlack) * core});
    found.cut = std::min(found.cut, law.longest + law.jitter_variance);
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
  Ceiling ceiling = kStrictValley;
  ceiling.power *= kLengthPowerShare;
  const std::optional<Cut> valley =
      valley_cut(lengths, {ceiling, chance_ratio(lengths.rows()), kInfinity, found.heaviness});
  return valley ? std::pow(valley->kept.upper, 2) + jitter_variance : kInfinity;
}

}  // namespace

NormCut find_norm_cut(std::vector<float> distances, Index sample, const DistanceLaw& law,
                      const Limits& limits) {
  for (float& value : distances)
    value = std::clamp<float>(value + law.jitter_variance, kTiny, kHuge);
  if (distances.empty()) return {};
  round_and_sort(distances);
  const float core = distances[std::min(core_size(sample), std::ssize(distances)) - 1];
  const auto first_nonzero = std::upper_bound(distances.begin(), distances.end(), 2 * kTiny);
  if (first_nonzero == distances.end()) return {};
  NormCut found =
      grow_from_core({first_nonzero, distances.end()}, sample, core, law, limits.keeps_tails);
  const double gap = std::pow(kGapRatio, 2);
  if (limits.is_gaussian()) found.heaviness = 1;
  if (!limits.is_strict) {
    const float median = first_nonzero[(distances.end() - first_nonzero) / 2];
    found = {.cut = std::max(found.cut, kGrossMedians * median), .heaviness = found.heaviness};
    for (const float distance : distances) {
      if (limits.keeps_tails && distance <= found.cut)
        found.cut = std::max(found.cut, gap * distance);
    }
  } else if (distances.back() > gap * core) {
    found.cut = std::min(
        found.cut, valley_of_lengths(std::move(distances), sample, law.jitter_variance, found));
  }
  found.cut = std::max(found.cut - law.jitter_variance, kCutSlack * found.cut);
  return found;
}

}  // namespace robcov
