#include "adaptive/norm_cut.hpp"

#include <cmath>

#include "adaptive/valley.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

// Gaussian rows expected beyond the cut, in all.
constexpr double kRowsBeyond = 0.02;
// The bulk is a majority, with a little to spare.
constexpr double kInnerShare = 0.55;
// The upper of the two quantiles, and its normal score. The lower is the median.
constexpr double kUpperQuantile = 0.85, kUpperScore = 1.036;
// Room for tails that are a little heavier than the quantiles suggest.
constexpr double kMargin = 1.15;
// More room where the quantiles are wider than Gaussian ones, since such tails are skewed too. It
// is reached in full at this widening, and keeps every row of Student's t with 9 degrees of
// freedom.
constexpr double kHeavyMargin = 1.35, kHeavyWidening = 1.6;
// However heavy the tails, the cut is at most this many times the Gaussian one.
constexpr double kMostWidening = 40;
// Once scattered rows are known to overlap the bulk, the cut is at this normal score (0.3%).
constexpr double kTightScore = 2.75;
// They must outnumber the rows just beyond that cut by this much, which not even Cauchy's tail
// does.
constexpr Index kScatterRatio = 2;
// Copies of one row count as at most this share of the rows, or they would be the whole bulk.
constexpr double kMostTiedShare = 0.05;

template <typename Increasing>
double solve(Increasing function, double target, double low, double high) {
  for (int step = 0; step < 24; ++step) {
    const double middle = (low + high) / 2;
    (function(middle) < target ? low : high) = middle;
  }
  return (low + high) / 2;
}

/// The quantile of log F at a normal score, from the signed root of the deviance with a correction
/// for skew. It is good to a few percent even far in the tail and for one degree of freedom.
double log_f_quantile(double score, const DistanceLaw& law) {
  const double a = law.dimension / 2, b = law.spare / 2;
  const auto signed_root = [&](double x) {
    const double deviance = 2 * ((a + b) * std::log1p(a * std::expm1(x) / (a + b)) - a * x);
    return std::copysign(std::sqrt(std::max(deviance, 0.0)), x);
  };
  return solve(signed_root, score - (b - a) / (3 * std::sqrt(a * b * (a + b))), -5, 40);
}

void thin_ties(std::vector<float>& sorted) {
  const auto most = static_cast<size_t>(std::max(kMostTiedShare * sorted.size(), 2.0));
  size_t size = 0;
  for (const float value : sorted) {
    if (size < most || sorted[size - most] != value) sorted[size++] = value;
  }
  sorted.resize(size);
}

/// How many of the sorted `logs` are at most `limit`.
Index count_within(const Eigen::ArrayXf& logs, double limit) {
  return std::upper_bound(logs.begin(), logs.end(), limit) - logs.begin();
}

Index innermost(const Eigen::ArrayXf& logs) {
  return std::min(static_cast<Index>(kInnerShare * logs.size()) + 1, logs.size());
}

/// The log cut of a bulk whose tails may be heavy.
double widened_cut(const Eigen::ArrayXf& logs, const DistanceLaw& law) {
  const auto log_odds = [](double z) { return -std::log(std::erfc(z / std::sqrt(2)) / 2); };
  const double score = solve(log_odds, std::log(law.rows / kRowsBeyond), 0, 10);
  const double null_median = log_f_quantile(0, law);
  const double null_spread = log_f_quantile(kUpperScore, law) - null_median;
  const double null_reach = kMargin * (log_f_quantile(score, law) - null_median);

  for (Index inside = innermost(logs);;) {
    const auto quantile = [&](double level) { return logs(std::lround(level * (inside - 1))); };
    const float median = quantile(0.5), spread = quantile(kUpperQuantile) - median;
    // The spread of few rows is uncertain, and a cut that is too low costs more than a high one.
    double widening = std::max(spread / null_spread * (1 + 1.5 / std::sqrt(inside)), 1.0);
    widening *= std::lerp(1.0, kHeavyMargin, std::min((widening - 1) / (kHeavyWidening - 1), 1.0));
    const double reach = std::min(null_reach * widening, null_reach + std::log(kMostWidening));
    if (widening > 1) {
      // A heavy tail still decays. Rows behind an empty stretch of it are not part of it.
      const float valley =
          Tail((logs.tail(logs.size() / 2) - median) / spread).deep_valley() * spread;
      if (valley > null_reach && valley < reach) return median + valley;
    }
    const double cut = std::max(median + reach, logs(inside - 1) + 1e-3);
    if (count_within(logs, cut) <= inside) return cut;
    inside = count_within(logs, cut);
  }
}

/// The log cut that holds nearly all of a Gaussian bulk.
double tight_cut(const Eigen::ArrayXf& logs, const DistanceLaw& law) {
  const double reach = log_f_quantile(kTightScore, law) - log_f_quantile(0, law);
  for (Index inside = innermost(logs);;) {
    const double cut = std::max(logs(inside / 2) + reach, logs(inside - 1) + 1e-3);
    if (count_within(logs, cut) <= inside) return cut;
    inside = count_within(logs, cut);
  }
}

}  // namespace

double norm_cut(std::vector<float> distances, const DistanceLaw& law) {
  std::erase_if(distances, [](float value) { return !(value > 0); });
  if (distances.empty()) return 1;
  sort_floats(distances);
  thin_ties(distances);
  const Eigen::ArrayXf logs =
      Eigen::ArrayXf::Map(distances.data(), std::ssize(distances)).min(1e30F).max(1e-30F).log();

  // In few dimensions scattered rows overlap the bulk, and can pass for its heavy tail.
  const double wide = widened_cut(logs, law), tight = tight_cut(logs, law);
  const Index shell = count_within(logs, tight + 2 * std::log(kTailStep));
  const Index near = shell - count_within(logs, tight), far = count_within(logs, wide) - shell;
  return std::exp(far > kScatterRatio * near && is_wider_source(near, far) ? tight : wide);
}

}  // namespace robcov
