#include "adaptive/bulk/column_profiles.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "adaptive/bulk/constants.hpp"
#include "adaptive/cuts/histogram.hpp"
#include "base/random.hpp"

namespace robcov {
namespace {

/// The median of sorted sizes, among which a value that repeats k times counts sqrt(k) times. If it
/// still comes out at a value that repeats far beyond the smaller ones, that is a code.
double scale_of(std::span<const LevelOf<double>> sizes) {
  const auto weight = [](LevelOf<double> size) {
    return size.count == 1 ? 1 : std::sqrt(size.count);
  };
  double total = 0;
  Index rows = 0, smaller = 0, k = 0;
  for (const auto& size : sizes)
    std::tie(total, rows) = std::pair(total + weight(size), rows + size.count);
  for (double sum = weight(sizes[0]); sum < total / 2; sum += weight(sizes[++k]))
    smaller += sizes[k].count;
  const bool is_code = sizes[k].count > 1 && smaller > 1 + kFew * rows &&
                       sizes[k].value > kCodeRatio * sizes[k - 1].value;
  return is_code ? scale_of(sizes.first(k)) : sizes[k].value;
}

/// The commonest level in the shorth, or the median if it has no ties.
Index center_of(const LevelsOf<double>& levels, Index rows, double epsilon) {
  if (std::ssize(levels) == rows) return rows / 2;
  const auto size = [&](Index rank) { return epsilon * std::abs(level_at(levels, rank)->value); };
  const auto core =
      shorth(levels, core_size(rows), kRoundingErrors * (size(rows / 4) + size(3 * rows / 4)));
  const auto& commonest =
      *std::max_element(core.begin(), core.end(), [](auto a, auto b) { return a.count < b.count; });
  return commonest.count > 1 ? &commonest - levels.data()
                             : level_at(levels, rows / 2) - levels.begin();
}

/// The other levels' distances from one. Two that are equal on a grid stay so in any unit.
LevelsOf<double> sizes_about(const LevelsOf<double>& levels, Index middle, double epsilon) {
  const double center = levels[middle].value;
  LevelsOf<double> sizes(levels.size() - 1);
  Index k = std::ssize(sizes);
  // The farthest is always at one end.
  for (Index low = 0, high = k; low < high;) {
    const double below = center - levels[low].value, above = levels[high].value - center;
    const double error = kRoundingErrors * epsilon * (std::abs(center) + std::min(below, above));
    const bool is_low = below + error >= above && low < middle,
               is_high = above + error >= below && high > middle;
    sizes[--k] = {std::max(below, above),
                  is_low * levels[low].count + is_high * levels[high].count};
    low += is_low;
    high -= is_high;
  }
  sizes.erase(sizes.begin(), sizes.begin() + k);
  return sizes;
}

struct Profile {
  double center = 0, scale = 0, jitter = 0;
  Index ties = 0, others = 0;  // values at the centre, and off it
  Index distinct = 0;
  bool may_be_placeholder = false;

  bool is_tied() const { return ties >= kFewestTies; }
  bool is_common() const { return 2 * ties > others; }

  Profile() = default;
  Profile(std::span<const double> values, double epsilon) {
    const LevelsOf<double> levels = levels_of(values);
    const Index middle = center_of(levels, values.size(), epsilon);
    center = levels[middle].value;
    ties = levels[middle].count;
    others = values.size() - ties;
    distinct = std::ssize(levels);
    if (others == 0) return;
    const LevelsOf<double> sizes = sizes_about(levels, middle, epsilon);
    scale = scale_of(sizes);
    const auto quartile = [&](int k) { return level_at(sizes, k * others / 4)->value; };
    may_be_placeholder = is_common() && std::ssize(sizes) >= kPlaceholderLevels &&
                         quartile(1) > kPlaceholderGap * (quartile(3) - quartile(1));

    double tied_pairs = 0;
    for (const auto& level : levels) tied_pairs += level.count * (level.count - 1.0);
    const double chance = tied_pairs / (values.size() * (values.size() - 1.0));
    jitter = scale * std::min(kJitter * chance, 1.0);
    // Half a step hides a grid. More is needed only to spare levels that are far rarer than others.
    if (!is_common() && ties * distinct < 2 * std::ssize(values))
      jitter = std::min(jitter, sizes[0].value / 2);
    jitter = std::max(jitter, epsilon * (std::abs(center) + kRoundingErrors * scale));
  }
};

/// Profiles the `chosen` columns, from the rows `which`.
void read_profiles(const Rows& rows, IndexSpan which, IndexSpan chosen, double epsilon,
                   std::vector<Profile>& profiles, Executor& executor) {
  // Neighbouring columns share their cache lines.
  constexpr Index kLineValues = 8;
  const Index count = std::ssize(chosen), step = std::clamp<Index>(count / 8, 1, kLineValues);
  executor.run(ceil_div(count, step), (1e5 + 200.0 * which.size()) * count, [&](Index task, int) {
    const IndexSpan some = chosen.subspan(task * step, std::min(step, count - task * step));
    Matrix values(some.size(), which.size());
    double* targets[kLineValues] = {};
    for (Index k = 0; k < values.rows(); ++k) targets[k] = &values(k, 0);
    rows.load_columns(which, some, targets);
    for (Index k = 0; k < values.rows(); ++k)
      profiles[some[k]] = Profile({values.row(k).data(), which.size()}, epsilon);
  });
}

}  // namespace

void ColumnProfiles::raise_jitter(const Vector& least) {
  for (const Index j : positions_of(varies)) {
    // No scale is finer than its jitter, or one column would make all of a row's first length.
    const double scaled = least(j) * rows.multiplier(j), coarsening = std::max(scaled, 1.0);
    jitter_variances(j) =
        std::pow(std::max(std::sqrt(jitter_variances(j)), scaled) / coarsening, 2);
    rows.multiplier(j) /= coarsening;
  }
}

ColumnProfiles profile_columns(const Rows& rows, IndexSpan sample, double epsilon,
                               Executor& executor) {
  const Index d = rows.columns;
  const Indices drawn = spread_among(sample, kProfileRows);
  ColumnProfiles columns{rows, Vector::Zero(d), Mask(d), Mask()};
  Mask has_stray(d), is_common(d);
  std::vector<Profile> profiles(d);
  const Indices all = index_range(0, d);
  read_profiles(rows, drawn, all, epsilon, profiles, executor);
  // The jitter of a tied column decides verdicts, so it must not depend on which rows were read.
  const auto is_on_grid = [&](Index j) {
    return profiles[j].is_tied() && profiles[j].distinct < kMostlyDistinct * drawn.size();
  };
  if (drawn.size() < sample.size())
    read_profiles(rows, sample, indices_where(all, is_on_grid), epsilon, profiles, executor);
  for (Index j = 0; j < d; ++j) {
    const Profile& profile = profiles[j];
    has_stray(j) = profile.others == 1 && profile.is_tied();
    is_common(j) = profile.is_common();
    columns.varies(j) = profile.others > 0 && !has_stray(j);
    columns.may_have_placeholder |= profile.may_be_placeholder;
    columns.rows.center(j) = profile.center;
    const double unit = profile.scale > 0 ? profile.scale : std::abs(profile.center);
    columns.rows.multiplier(j) =
        unit > 0 ? 1 / std::clamp(unit, 1 / kLargestScale, kLargestScale) : 1;
    columns.jitter_variances(j) =
        columns.varies(j) ? std::pow(std::min(profile.jitter / unit, kMostJitter), 2) : 0;
  }
  columns.is_fixed =
      !columns.varies && Mask::Constant(d, has_stray.count() <= 1 + kFew * sample.size());
  columns.may_have_placeholder |= is_common.all() && columns.varies.any();
  return columns;
}

}  // namespace robcov
