// How the adaptive method cuts one line, or one set of distances.

#include <cmath>

#include "adaptive/cuts/ceiling.hpp"
#include "adaptive/cuts/norm_cut.hpp"
#include "adaptive/cuts/null_laws.hpp"
#include "adaptive/cuts/valleys.hpp"
#include "base/sort.hpp"
#include "checks.hpp"
#include "linalg/reductions.hpp"

namespace robcov {
namespace {

void check_histogram() {
  // With the last, every value that the grid is chosen from is far from the core.
  for (const double stray : {0.0, 1e6}) {
    Matrix data = gaussian(6400, 1);
    for (Index i = 100; i < data.rows(); i += 200) data(i, 0) += stray;
    std::vector<float> values(data.data(), data.data() + data.size());
    const Histogram histogram(values, 0, data.rows());
    sort_floats(values);
    Index rank = 0;
    double counted = 0, squares = 0;
    for (const auto& [value, count] : histogram.levels()) {
      if (std::abs(value) < 0.75) {
        counted += histogram.bin_widths().squares(std::abs(value), count);
        squares += FloatVector::Map(&values[rank], count).squaredNorm();
      }
      const float low = values[rank], high = values[(rank += count) - 1];
      expect(value == low || value == high, "a level is an outer value of its bin", data);
      expect(high - low < 0.03 * (1 + std::abs(value)), "bins are narrow", data);
    }
    expect(rank == data.rows() && std::abs(histogram.center()) < 0.3, "the core is found", data);
    expect(std::abs(counted / squares - 1) < 0.01, "the grid does not widen the core", data);
  }
}

void check_prefix_sums() {
  for (const Index n : {1, 2, 9, 128}) {
    // Halves, so that levels tie in their distance from the centre too.
    const Matrix data = (4 * gaussian(n, 1)).array().round() / 2;
    const std::vector<float> values(data.data(), data.data() + n);
    const Histogram histogram(values, 0, n);
    for (const float center : {-99.0F, 0.0F, 0.25F, 0.3F, 99.0F}) {
      const PrefixSums sums(histogram, center);
      std::vector<float> sizes;
      for (const float value : values) sizes.push_back(std::abs(value - center));
      sort_floats(sizes);
      for (Index k = 0; k < n; ++k) {
        const auto [first, end] = std::equal_range(sizes.begin(), sizes.end(), sizes[k]);
        const LevelRange run = sums.within(sizes[k]);
        const double squares = FloatVector::Map(sizes.data(), end - sizes.begin()).squaredNorm();
        expect(sums.reach_of(k + 1) == sizes[k] && sums.reach(run) == sizes[k],
               "a run reaches as far as its farthest row", data);
        expect(sums.rows(run) == end - sizes.begin() &&
                   sums.rows(sums.inward(run)) == first - sizes.begin() &&
                   std::abs(sums.squares(run) - squares) <= 1e-5 * squares,
               "a run sums the rows within its reach", data);
        expect(sums.next(run) == (end == sizes.end() ? kFloatInfinity : *end),
               "the next level is the nearest that is left out", data);
      }
    }
  }
}

void check_valley_of_coarse_line() {
  // A shoulder just past the edge, a gap a little wider than the resolution asks, and then a group.
  Matrix data = 0.43 * gaussian(4600, 1).cwiseMin(3).cwiseMax(-3);
  for (Index i = 0; i < 12; ++i) data(i, 0) = 1.4 + 0.01 * i;
  for (Index i = 0; i < 225; ++i) data(12 + i, 0) = 2.5 + 0.008 * i;
  const std::vector<float> values(data.data(), data.data() + data.size());
  const Histogram histogram(values, 0.33, data.rows());
  const Line line(histogram, 0, 0.33);
  const std::optional<Cut> cut = valley_cut(line, {.ceiling = kStrictValley, .heaviness = 3});
  expect(cut && cut->is_detached && cut->kept.upper > 1.52 && cut->kept.upper < 2.5,
         "a valley is found wherever it begins", data);
}

/// The strict ceiling of docs/adaptive.md.
double promised_ceiling(double share) { return 1.5 * std::pow(1 - share / 0.45, -2.3); }

/// By brute force: the most that the values within `kept` are over the ceiling of any core.
double over_ceiling(const std::vector<float>& values, float center, Interval kept) {
  std::vector<float> sizes;
  for (const float value : values) {
    if (value >= kept.lower && value <= kept.upper) sizes.push_back(std::abs(value - center));
  }
  sort_floats(sizes);
  const double all = FloatVector::Map(sizes.data(), sizes.size()).squaredNorm() / sizes.size();
  double squares = 0, most = 0;
  for (Index k = 1; k <= std::ssize(sizes); ++k) {
    squares += sizes[k - 1] * sizes[k - 1];
    if (k < core_size(values.size())) continue;
    most = std::max(most, all / (squares / k) / promised_ceiling(1 - 1.0 * k / values.size()));
  }
  return most;
}

void check_ceiling_cut() {
  constexpr Interval kEverything{-kFloatInfinity, kFloatInfinity};
  int cuts = 0;
  for (const Index n : {120, 4000}) {
    for (const double share : {0.0, 0.02, 0.1, 0.2, 0.3}) {
      for (const double width : {2.0, 6.0, 20.0, 1e6}) {
        // Wide rows overlap the others, so that there is no valley to cut in.
        Matrix data = gaussian(n, 1);
        data.topRows(static_cast<Index>(share * n)) *= width;
        const std::vector<float> values(data.data(), data.data() + n);
        const Histogram histogram(values, 0, n);
        const Line line(histogram);
        const std::optional<Cut> cut = ceiling_cut(line, kStrictCeiling);
        const double before = over_ceiling(values, line.center(), kEverything);
        expect(cut ? before > 0.98 : before < 1.02, "a line is cut just if it is over its ceiling",
               data);
        if (!cut) continue;
        ++cuts;
        expect(over_ceiling(values, line.center(), cut->kept) < 1.02, "a cut brings it under",
               data);
        expect(is_outside(values, cut->kept).count() <= share * n,
               "it takes no more rows than are bad", data);
        expect(std::abs(cut->excess / before - 1) < 0.05, "its excess is how far the line was over",
               data);
        expect(!ceiling_cut(line, kStrictCeiling, line.mean_square() / line.core_mean_square()),
               "a ceiling above every core's ratio leaves it whole", data);
      }
    }
  }
  expect(cuts >= 16, "most of these lines are over", Matrix());
}

void check_clusters_go_whole() {
  // Half of this cluster would be enough to drop.
  Matrix data = gaussian(1000, 1).cwiseMin(2).cwiseMax(-2);
  for (Index i = 0; i < 50; ++i) data(i, 0) = 5.5 + 0.01 * i;
  const std::vector<float> values(data.data(), data.data() + data.size());
  const Histogram histogram(values, 0, data.rows());
  const std::optional<Cut> cut = ceiling_cut(Line(histogram), kStrictCeiling);
  expect(cut && is_outside(values, cut->kept).count() == 50 && cut->kept.upper < 5.5,
         "the ceiling cut leaves no part of a cluster that stands apart", data);
}

/// The cut on the squared lengths of the rows, in a metric that is known.
NormCut norm_cut_of(const Matrix& data, double population, const Limits& limits = {}) {
  const FloatVector squares = row_squares(data).cast<float>();
  return find_norm_cut({squares.data(), squares.data() + squares.size()}, data.rows(),
                       {1.0 * data.cols(), 1e9, population}, limits);
}

Index count_beyond(const Matrix& data, const NormCut& found) {
  return (row_squares(data).array() > found.cut).count();
}

void check_norm_cut() {
  // The squared length that one Gaussian row in 100,000 exceeds, which is kFalseAlarm in 2,000.
  for (const auto& [d, quantile] : {std::pair(2, 23.03), {10, 41.30}, {100, 172.1}}) {
    const Matrix clean = gaussian(2000, d);
    const NormCut plain = norm_cut_of(clean, 2000);
    expect(plain.cut > quantile && plain.cut < 2.2 * quantile && count_beyond(clean, plain) == 0,
           "the cut is a little beyond the reach of Gaussian rows", clean);
    expect(plain.heaviness == 1 && !plain.may_trim, "Gaussian rows are not heavy", clean);
    expect(norm_cut_of(clean, 1e9).cut > 1.2 * plain.cut, "it rises with the rows that it is for",
           clean);
    expect(std::abs(norm_cut_of(100 * clean, 2000).cut / plain.cut / 1e4 - 1) < 1e-3,
           "it has the distances' unit", clean);

    for (const Index bad : {1, 200, 800}) {
      Matrix spoilt = clean;
      spoilt.topRows(bad).array() += 50;
      const NormCut found = norm_cut_of(spoilt, 2000);
      expect(count_beyond(spoilt, found) == bad && found.cut < 1.3 * plain.cut,
             "far rows, however many, go and do not widen it", spoilt);
    }
  }
}

void check_norm_cut_of_odd_laws() {
  // Student's t with 9 degrees of freedom.
  Matrix heavy = gaussian(2000, 50);
  const Vector scales = row_squares(gaussian(2000, 9)) / 9;
  for (Index i = 0; i < heavy.rows(); ++i) heavy.row(i) /= std::sqrt(scales(i));
  const NormCut widened = norm_cut_of(heavy, 2000);
  expect(count_beyond(heavy, widened) == 0 && widened.heaviness > 2 && widened.may_trim,
         "heavy tails widen the cut", heavy);

  const NormCut gross = norm_cut_of(heavy, 2000, {.is_strict = false, .keeps_tails = false});
  expect(gross.cut > 290 && gross.cut < 360, "the gross cut is at six medians", heavy);

  Matrix tied = gaussian(2000, 10);
  tied.topRows(900) = 0.1 * Matrix::Ones(900, 10);
  expect(count_beyond(tied, norm_cut_of(tied, 2000)) == 0,
         "copies of a short row do not pull the cut in", tied);

  Matrix ladder = Matrix::Ones(30, 1);
  for (Index i = 1; i < ladder.rows(); ++i) ladder(i, 0) = 3 * ladder(i - 1, 0);
  expect(count_beyond(ladder, norm_cut_of(ladder, 30)) <= 30 - core_size(30),
         "a core is always within it", ladder);
}

void check_chance() {
  const Matrix none(0, 0);
  // Exact values: F(10, 100) at two normal scores, the score of a chance of 2e-6, and C(50, 3).
  expect(std::abs(std::exp(log_f_quantile(0, 10, 100)) - 0.9405) < 0.005, "median of F", none);
  expect(std::abs(std::exp(log_f_quantile(3, 10, 100)) - 3.193) < 0.03, "tail of F", none);
  expect(std::abs(unreached_score(1e4) - 4.6114) < 1e-3, "tail of the normal law", none);
  expect(std::abs(log_choose(50, 3) - std::log(19600)) < 0.005, "number of subsets", none);
}

}  // namespace

void check_cuts() {
  check_histogram();
  check_prefix_sums();
  check_valley_of_coarse_line();
  check_ceiling_cut();
  check_clusters_go_whole();
  check_norm_cut();
  check_norm_cut_of_odd_laws();
  check_chance();
}

}  // namespace robcov
