#include "cells/margin.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace robcov {
namespace {

// Skew is read from three quantiles with evenly spaced normal scores. They start at the first
// score, and end at the second, or again at the third, which stays clear of 40% of bad cells.
constexpr double kLowestScore = -1.9, kWideScore = 0.9, kNarrowScore = 0.2;
// A skew counts beyond this, which bad cells can feign, plus the second number over sqrt(n).
constexpr double kFeignedSkew = 0.15, kSkewNoise = 4;
// If the wide skew is this many times the narrow one, bad cells have reached it.
constexpr double kReachedSkew = 1.5;
// A value is a code, which would hide the skew, from this many widths of the middle 30% below it.
constexpr double kCodeWidths = 8;
// A column with this share of its values at the knee is logged whatever its skew.
constexpr double kFloorShare = 1.0 / 3;
// Zeros are true values of a logarithm if they are more than the share below this normal score.
constexpr double kZerosScore = -2;
// With no more values than this a column is discrete, and is jittered but never transformed.
constexpr Index kMostDiscreteLevels = 20;
// Scales stay within these, so that their inverses do too.
constexpr double kLeastScale = 1e-300, kMostScale = 1e300;
// The corners of the wrapping function: linear to the first, and zero from the second.
constexpr double kLinearUpTo = 1.5, kWrappedFrom = 4;

double share_below(double score) { return std::erfc(-score / std::numbers::sqrt2) / 2; }

/// Its inverse by Newton's method, for the shares from kLowestScore's on. It is at most zero.
double score_at(double share) {
  double score = 0;
  for (int step = 0; step < 8 && share < 0.5; ++step) {
    const double density = std::exp(-score * score / 2) / std::sqrt(2 * std::numbers::pi);
    score -= (share_below(score) - share) / density;
  }
  return score;
}

/// Sorted values, read from the bottom; or with a `sign` of -1, negated and read from the top.
struct SortedValues {
  std::span<const double> values;
  double sign = 1;

  Index size() const { return std::ssize(values); }
  double operator[](Index rank) const { return sign * values[sign > 0 ? rank : size() - 1 - rank]; }
  Index rank_at(double share) const { return static_cast<Index>(share * size()); }
  double quantile(double share) const { return (*this)[rank_at(share)]; }
  SortedValues without_first(Index count) const {
    return {values.subspan(sign > 0 ? count : 0, size() - count), sign};
  }

  /// The first of the ranks below `end` for which `holds` is false, as it is for all later ones.
  template <typename Predicate>
  static Index first_failing(Index end, Predicate holds) {
    Index begin = 0;
    while (begin < end) {
      const Index middle = begin + (end - begin) / 2;
      holds(middle) ? begin = middle + 1 : end = middle;
    }
    return begin;
  }
  Index count_below(double limit) const {
    return first_failing(size(), [&](Index rank) { return (*this)[rank] < limit; });
  }
  Index count_up_to(double limit) const { return count_below(std::nextafter(limit, kInfinity)); }
  Index count_of(double value) const { return count_up_to(value) - count_below(value); }

  /// The value of this rank, if ties are spread evenly over the step to the nearest other value.
  double unrounded(Index rank) const {
    const double value = (*this)[rank];
    const Index below = count_below(value), above = count_up_to(value);
    if (above - below == size()) return value;
    const double step = std::min(below > 0 ? value - (*this)[below - 1] : kInfinity,
                                 above < size() ? (*this)[above] - value : kInfinity);
    return value + step * ((rank - below + 0.5) / (above - below) - 0.5);
  }

  /// The median of the distances from `origin` that are not zero.
  double typical_distance(double origin) const {
    const auto half = [&](Index rank) { return (*this)[rank] / 2 - origin / 2; };
    const Index nearest = (count_of(origin) + size() + 1) / 2;
    const Index first = first_failing(
        size() - nearest, [&](Index rank) { return -half(rank) > half(rank + nearest); });
    double typical = std::max(std::abs(half(first)), std::abs(half(first + nearest - 1)));
    // A constant column has no scale. Any change in it is to count as far.
    if (typical == 0) typical = origin == 0 ? 1e-50 : 1e-6 * std::abs(origin);
    return 2 * std::clamp(typical, kLeastScale, kMostScale);
  }
};

/// How many of the values are above the one before.
Index rises_in(std::span<const double> sorted) {
  Index rises = 0;
  for (size_t i = 1; i < sorted.size(); ++i) rises += sorted[i] > sorted[i - 1];
  return rises;
}

struct Skew {
  double sigma;  // of the lognormal. Ties can make it infinite or NaN.
  bool is_plain, is_floor;
  double knee, height;
};

/// Takes the low side of `all` for the short one.
Skew skew_of(const SortedValues& all) {
  const double inner = all.quantile(0.35), width = all.quantile(0.65) - inner;
  const SortedValues own =
      all.without_first(width > 0 ? all.count_below(inner - kCodeWidths * width) : 0);
  // The steps between rounded values would feign a skew, or hide one.
  const auto at = [&](double score) { return own.unrounded(own.rank_at(share_below(score))); };

  // Values tied at a floor, such as zero or a limit of detection, say nothing of the shape.
  const double knee = own.quantile(share_below(kLowestScore));
  const Index floor = own.count_up_to(knee);
  const double floor_share = 1.0 * floor / own.size(), start = score_at(floor_share);
  const double low = own.unrounded(std::min(floor, own.size() / 2));
  const auto fitted = [&](double end) {
    const double middle = at((start + end) / 2), lower = middle - low, upper = at(end) - middle;
    return std::pair(2 * std::log(upper / lower) / (end - start), lower / (upper / lower - 1));
  };
  const auto [sigma, height] = fitted(kWideScore);
  const auto [narrow, safe_height] =
      fitted(std::min(kNarrowScore + start - kLowestScore, kWideScore));
  const double plain = kFeignedSkew + kSkewNoise / std::sqrt(all.size()) *
                                          (kWideScore - kLowestScore) / (kWideScore - start);
  const bool is_floor = floor_share >= kFloorShare;
  return {sigma, sigma > plain && narrow > std::max(plain / 2, 2 * kFeignedSkew), is_floor,
          all.sign * knee,
          is_floor                        ? all.typical_distance(knee)
          : sigma > kReachedSkew * narrow ? safe_height
                                          : height};
}

/// The mean step between the levels of the middle 80%, but at most the spread.
double step_of(const SortedValues& own, double center, double spread) {
  if (2 * own.count_of(center) >= own.size()) return spread;
  const Index low = own.rank_at(0.1), high = own.rank_at(0.9);
  const Index rises = std::max<Index>(rises_in(own.values.subspan(low, high - low + 1)), 1);
  return 2 * std::min((own[high] / 2 - own[low] / 2) / rises, spread / 2);
}

}  // namespace

Margin margin_of(std::span<const double> sorted) {
  static constexpr double kZero[] = {0};  // stands for a column without values
  const Index count = SortedValues::first_failing(
      std::ssize(sorted), [&](Index rank) { return !std::isnan(sorted[rank]); });
  const SortedValues own{count > 0 ? sorted.first(count) : kZero};
  const double center = own.quantile(0.5), spread = own.typical_distance(center);
  const double step = step_of(own, center, spread);
  const bool has_zeros = own.count_of(0) > share_below(kZerosScore) * own.size() + 1;
  Margin margin{own.size(), rises_in(own.values) + 1,
                center,     spread,
                step,       has_zeros ? own.typical_distance(0) : step,
                center,     0};
  if (margin.levels <= kMostDiscreteLevels) return margin;

  const Skew sides[] = {skew_of(own), skew_of({own.values, -1})};
  for (const int side : {0, 1}) {
    // If both tails are short, each side looks skewed.
    const Skew &skew = sides[side], &other = sides[1 - side];
    const bool is_skewed =
        skew.is_plain && skew.sigma > kFeignedSkew + (std::isnan(other.sigma) ? 0 : other.sigma);
    if ((is_skewed || skew.is_floor) && skew.height > kLeastScale && skew.height < kMostScale)
      margin.knee = skew.knee, margin.height = skew.height;
  }
  return margin;
}

void wrap(std::span<double> values) {
  for (double& value : values) {
    const double size = std::abs(value);
    const double folded = (kWrappedFrom - size) * (kLinearUpTo / (kWrappedFrom - kLinearUpTo));
    value = folded > 0 ? std::copysign(std::min(size, folded), value) : 0;
  }
}

}  // namespace robcov
