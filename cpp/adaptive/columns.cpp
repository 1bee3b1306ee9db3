#include "adaptive/columns.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "adaptive/line.hpp"

namespace robcov {
namespace {

// Rows that a column without ties is read from. That only sets a scale, so it need not be precise.
constexpr Index kProfileRows = 127;
// The blur, in steps between levels. At 0.4, neighbouring levels have no valley between them.
constexpr double kBlur = 0.4;
// Values this many times as far from the centre as all nearer ones are codes, and set no scale.
constexpr double kCodeRatio = 10;
// A share of the rows, or of a column's values, that is too small to stand for the others.
constexpr double kFew = 0.02;

/// The spacing of a grid that the values were rounded to, by Euclid's algorithm on a few gaps.
/// Without one it comes out too small to matter.
double grid_step(std::span<const double> sorted, double epsilon) {
  struct Length {
    double value, error;
  };
  constexpr size_t kGaps = 12;
  if (sorted.size() < kGaps / 2) return 0;
  Length step{0, 0};
  for (size_t i = sorted.size() / 4; i + 1 < sorted.size() && i < sorted.size() / 4 + kGaps; ++i) {
    const Length gap{sorted[i + 1] - sorted[i],
                     epsilon * (std::abs(sorted[i + 1]) + std::abs(sorted[i]))};
    if (!(gap.value > gap.error && gap.value < kInfinity)) continue;
    Length larger = gap;
    while (step.value > step.error) {
      const double times = std::round(larger.value / step.value);
      const Length rest{std::abs(larger.value - times * step.value),
                        larger.error + times * step.error};
      larger = std::exchange(step, rest);
    }
    // A whole gap measures the step better than the last remainder does.
    const double times = std::max(std::round(gap.value / larger.value), 1.0);
    step = {gap.value / times, gap.error / times};
  }
  return step.value;
}

/// The median of sorted sizes, among which a value that repeats k times counts sqrt(k) times. If it
/// still comes out at a value that repeats far beyond the smaller ones, that is a code.
double scale_of(std::span<const double> sizes) {
  std::vector<double> weights(sizes.size());
  double total = 0;
  for (size_t i = 0, end = 0; i < sizes.size(); i = end) {
    while (end < sizes.size() && sizes[end] == sizes[i]) ++end;
    total += end == i + 1 ? 1 : std::sqrt(end - i);
    std::fill(&weights[i], &weights[i] + (end - i), total);
  }
  const double size =
      sizes[std::lower_bound(weights.begin(), weights.end(), weights.back() / 2) - weights.begin()];
  const auto copies = std::equal_range(sizes.begin(), sizes.end(), size);
  const auto smaller = sizes.first(copies.first - sizes.begin());
  const bool is_code = copies.second - copies.first > 1 &&
                       smaller.size() > 1 + kFew * sizes.size() &&
                       size > kCodeRatio * smaller.back();
  return is_code ? scale_of(smaller) : size;
}

/// The commonest value in the narrowest core of sorted values, or their median if it has no ties.
double center_of(const Vector& sorted) {
  const Index core = core_size(sorted.size()), choices = sorted.size() - core + 1;
  const double* const begin = sorted.data();
  Index start = 0;
  (sorted.tail(choices) / 2 - sorted.head(choices) / 2).minCoeff(&start);
  double center = sorted(sorted.size() / 2);
  for (Index i = start, most = 1; i < start + core; ++i) {
    if (i + 1 == sorted.size() || sorted(i + 1) != sorted(i)) continue;
    const auto run = std::span(std::lower_bound(begin, begin + i, sorted(i)),
                               std::upper_bound(begin + i, begin + sorted.size(), sorted(i)));
    if (std::ssize(run) > most) std::tie(most, center) = std::pair(std::ssize(run), sorted(i));
    i = run.data() + run.size() - begin - 1;
  }
  return center;
}

/// A long column is sorted only if it has ties, and a comparison sort is slow on those. So each
/// value is counted in a hash table, and only the distinct ones are sorted.
void sort_with_ties(Vector& values) {
  if (values.size() <= kProfileRows) return std::sort(values.data(), values.data() + values.size());
  const int bits = static_cast<int>(std::bit_width(static_cast<size_t>(values.size()))) + 1;
  std::vector<int> table(size_t{1} << bits, -1);
  std::vector<std::pair<double, Index>> levels;
  for (const double value : values) {
    const auto key = std::bit_cast<std::uint64_t>(value + 0.0);
    size_t slot = (key ^ key >> 32) * 0x9e3779b97f4a7c15ULL >> (64 - bits);
    while (table[slot] >= 0 && levels[table[slot]].first != value)
      slot = (slot + 1) & (table.size() - 1);
    if (table[slot] < 0) {
      table[slot] = static_cast<int>(levels.size());
      levels.emplace_back(value, 0);
    }
    ++levels[table[slot]].second;
  }
  std::sort(levels.begin(), levels.end(),
            [](const auto& a, const auto& b) { return a.first < b.first; });
  double* out = values.data();
  for (const auto& [value, count] : levels) out = std::fill_n(out, count, value);
}

struct Profile {
  double center = 0, scale = 0, blur = 0;
  Index ties = 0, others = 0;  // values at the centre, and off it

  Profile(Vector values, double epsilon) {
    sort_with_ties(values);
    center = center_of(values);
    std::vector<double> sizes;
    sizes.reserve(values.size());
    for (const double value : values) {
      if (value != center) sizes.push_back(std::abs(value - center));
    }
    others = std::ssize(sizes);
    ties = values.size() - others;
    if (others == 0) return;
    const auto above = sizes.begin() + (values.array() < center).count();
    std::reverse(sizes.begin(), above);
    std::inplace_merge(sizes.begin(), above, sizes.end());
    scale = scale_of(sizes);

    // Only ties in the core make a grid: a value that repeats far from it may be a code. The more
    // of a column is one value, the more of its variance lies in the others, which must then stay.
    const double share = (ties - 1.0) / values.size();
    const double step =
        ties > 2 ? sizes[share / 2 * others] : grid_step({values.data(), sizes.size()}, epsilon);
    blur = std::max({kBlur * std::min(step, scale), ties > 2 ? share * share * scale : 0,
                     epsilon * (std::abs(center) + 4 * scale)});
  }
};

}  // namespace

Vector column_of(const Rows& rows, RowSpan which, Index column) {
  Vector values(std::ssize(which));
  const auto read = [&](const auto* data) {
    for (Index i = 0; i < values.size(); ++i)
      values(i) = data[which[i] * rows.row_stride + column * rows.column_stride];
  };
  rows.is_float32 ? read(static_cast<const float*>(rows.data))
                  : read(static_cast<const double*>(rows.data));
  return (values.array() - rows.center(column)) * rows.multiplier(column);
}

Columns profile_columns(const Rows& rows, RowSpan sample, double epsilon, Random& random,
                        Executor& executor) {
  const Index d = rows.columns;
  const Matrix drawn = rows.gather(random.choose({sample.begin(), sample.end()}, kProfileRows));
  Columns columns{rows, Vector::Zero(d), Mask(d), Mask()};
  Mask has_stray(d), is_common(d);
  executor.run(d, 1e5 * d, [&](Index j, int) {
    Profile profile(drawn.col(j), epsilon);
    // The blur of a tied column decides verdicts, so it must not depend on the draw.
    if (profile.ties > 2 && drawn.rows() < std::ssize(sample))
      profile = Profile(column_of(rows, sample, j), epsilon);
    has_stray(j) = profile.others == 1 && profile.ties > 2;
    is_common(j) = 2 * profile.ties > profile.others;
    columns.varies(j) = profile.others > 0 && !has_stray(j);
    columns.rows.center(j) = profile.center;
    const double unit = profile.scale > 0 ? profile.scale : std::abs(profile.center);
    columns.rows.multiplier(j) = unit > 0 ? 1 / std::clamp(unit, 1e-300, 1e300) : 1;
    columns.grain(j) = columns.varies(j) ? std::pow(std::min(profile.blur / unit, 10.0), 2) : 0;
  });
  columns.is_guarded =
      !columns.varies && Mask::Constant(d, has_stray.count() <= 1 + kFew * sample.size());
  columns.has_common_value = (is_common && columns.varies).any();
  return columns;
}

}  // namespace robcov
