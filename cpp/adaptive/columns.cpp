#include "adaptive/columns.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace robcov {
namespace {

// Rows that a column's profile is read from. It only sets scales, so it need not be precise.
constexpr Index kProfileRows = 127;
// With fewer values off its mode than this, a column is looked up in the whole sample.
constexpr Index kFewestOffMode = 12;
// The blur, in steps between levels. At 0.4, neighbouring levels have no valley between them.
constexpr double kBlur = 0.4;
// More blur for a column that is nearly all one value: the others are then its whole variance.
constexpr double kSparseBlur = 0.6;
// A few strays are this share of the rows, or this many in a small sample, up to a larger share.
constexpr double kStrayShare = 0.01, kStrayRows = 5, kMostStrayShare = 0.1;

/// The positions of one copy of each row.
RowSet distinct_rows(const Matrix& drawn) {
  RowSet order = row_range(0, drawn.rows());
  const auto row = [&](Index i) { return std::span(drawn.row(i).data(), drawn.cols()); };
  std::ranges::sort(order, std::ranges::lexicographical_compare, row);
  const auto same = [&](Index a, Index b) { return std::ranges::equal(row(a), row(b)); };
  order.erase(std::unique(order.begin(), order.end(), same), order.end());
  return order;
}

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

/// The given quantile of the nonzero distances from `origin`, or 0 if there are none.
double deviation(std::span<const double> values, double origin, double quantile) {
  std::vector<double> sizes;
  sizes.reserve(values.size());
  for (const double value : values) {
    if (value != origin) sizes.push_back(std::abs(value - origin));
  }
  if (sizes.empty()) return 0;
  const auto at = sizes.begin() + static_cast<Index>(quantile * (std::ssize(sizes) - 1));
  std::nth_element(sizes.begin(), at, sizes.end());
  return *at;
}

struct Profile {
  double median = 0, mode = 0, mode_share = 0, step = 0;
  Index mode_count = 1;
  bool is_tied = false, is_sparse = false;
  std::vector<double> values;  // sorted; replaced by the values off the mode if those are rare

  Profile() = default;
  template <typename Column>
  Profile(const Column& column, double epsilon) : values(column.begin(), column.end()) {
    std::ranges::sort(values);
    median = mode = values[values.size() / 2];
    for (Index i = 1, run = 1; i < std::ssize(values); ++i) {
      run = values[i] == values[i - 1] ? run + 1 : 1;
      if (run > mode_count) std::tie(mode_count, mode) = std::pair(run, values[i]);
    }
    mode_share = static_cast<double>(mode_count) / std::ssize(values);
    is_tied = mode_count >= 3 || mode_share >= 0.5;
    is_sparse = is_tied && std::ssize(values) - mode_count < kFewestOffMode;
    step = grid_step(values, epsilon);
  }
};

void collect_rare_values(const Rows& rows, RowSpan sample, std::vector<Profile>& profiles,
                         Executor& executor) {
  RowSet wanted =
      rows_where(row_range(0, rows.columns), [&](Index j) { return profiles[j].is_sparse; });
  for (const Index j : wanted) profiles[j].values.clear();
  // Blocks are spread over the sample, so that a run of bad rows cannot supply all the values.
  const Index blocks = ceil_div(std::ssize(sample), kBlockRows);
  for (Index first = 0; first < blocks && !wanted.empty(); ++first) {
    executor.checkpoint();
    RowSet chosen;
    for (Index i = first; i < std::ssize(sample); i += blocks) chosen.push_back(sample[i]);
    const Matrix block = rows.gather(chosen);
    for (Index i = 0; i < block.rows(); ++i) {
      for (const Index j : wanted) {
        if (block(i, j) != profiles[j].mode) profiles[j].values.push_back(block(i, j));
      }
    }
    std::erase_if(wanted, [&](Index j) { return std::ssize(profiles[j].values) >= kProfileRows; });
  }
}

/// Whether so few rows leave the column's one value that they may all be bad. A step of 1 marks an
/// indicator, whose rare value is never an outlier.
bool lacks_scale(const Profile& profile, Index rows) {
  const double most = std::min(std::max(kStrayShare * rows, kStrayRows), kMostStrayShare * rows);
  const Index strays = std::ssize(profile.values);
  return profile.is_sparse && strays <= most && strays < kProfileRows &&
         (strays == 0 || deviation(profile.values, profile.mode, 0.5) != 1);
}

/// Nothing in such a column tells a far value from a near one. It is measured against the widest of
/// the other columns, if that is narrower. This is the one place where units matter.
void lend_scale(const std::vector<Profile>& profiles, Index rows, Columns& columns) {
  Vector& multiplier = columns.rows.multiplier;
  Mask borrows(multiplier.size());
  for (Index j = 0; j < borrows.size(); ++j) borrows(j) = lacks_scale(profiles[j], rows);
  const double lent = (borrows || !columns.varies).select(kInfinity, multiplier).minCoeff();
  columns.measures_constants = lent < kInfinity;
  if (!columns.measures_constants) return;
  multiplier = columns.varies.select(borrows.select(multiplier.cwiseMax(lent), multiplier), lent);
}

}  // namespace

Columns profile_columns(const Rows& rows, RowSpan sample, double epsilon, Random& random,
                        Executor& executor) {
  const Index d = rows.columns;
  const Matrix drawn = rows.gather(random.choose({sample.begin(), sample.end()}, kProfileRows));
  const RowSet distinct = distinct_rows(drawn);
  std::vector<Profile> profiles(d);
  executor.run(d, 1e5 * d, [&](Index j, int) {
    profiles[j] = Profile(drawn.col(j), epsilon);
    // Repeats of a whole row are no sign of ties in a column, unless rows are too short to tell.
    if (d <= 2 || std::ssize(distinct) == drawn.rows() || profiles[j].mode_share >= 0.5) return;
    Profile once(Vector(drawn.col(j)(RowSpan(distinct))), epsilon);
    if (once.mode_count == 1) profiles[j] = std::move(once);
  });
  collect_rare_values(rows, sample, profiles, executor);

  Columns columns{rows, Vector::Zero(d), Mask(d)};
  executor.run(d, 5e4 * d, [&](Index j, int) {
    const Profile& profile = profiles[j];
    const double center = profile.mode_share >= 0.5 ? profile.mode : profile.median;
    const double scale = deviation(profile.values, center, 0.5);
    columns.varies(j) = scale > 0;
    columns.rows.center(j) = center;
    columns.rows.multiplier(j) = scale > 0 ? 1 / std::clamp(scale, 1e-300, 1e300) : 1;
    if (scale == 0) return;
    double blur =
        std::max(kBlur * std::min(profile.step, scale), epsilon * (std::abs(center) + 4 * scale));
    if (profile.is_tied) {
      // For levels this is the step to the next one, and for a sparse column a typical nonzero
      // size.
      const double reach = deviation(profile.values, profile.mode, profile.mode_share / 2);
      blur = std::max(blur, (kBlur + kSparseBlur * std::pow(profile.mode_share, 4)) * reach);
    }
    columns.grain(j) = std::pow(std::min(blur / scale, 10.0), 2);
  });
  lend_scale(profiles, std::ssize(sample), columns);
  return columns;
}

}  // namespace robcov
