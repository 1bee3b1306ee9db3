#include "adaptive/search/principal_search.hpp"

#include <cmath>
#include <utility>

#include "adaptive/search/departure.hpp"
#include "adaptive/search/line_mixture.hpp"
#include "adaptive/search/principal_components.hpp"

namespace robcov {
namespace {

/// The mix of the components, if any, along which the rows are likeliest to be two groups.
std::optional<FloatVector> likeliest_slant(const Lines& lines, Executor& executor) {
  const Index count = lines.values.rows();
  PackedRows scores;
  scores.assign(FloatMatrix(lines.values.transpose()), index_range(0, lines.values.cols()),
                executor);
  MixtureStarts starts{FloatMatrix::Zero(2 * count, count), 2 * count};
  for (Index k = 0; k < 2 * count; ++k) starts.directions(k, k / 2) = k % 2 ? -1 : 1;
  const std::optional<LineMixture> mixture =
      fit_line_mixture(scores, count, std::move(starts), 1, executor);
  return mixture ? std::optional(mixture->direction) : std::nullopt;
}

/// Each row's own part in its value along a `mix` of the components.
///
/// In the units of the correlations, a component is a = |a|^2 sum(u x) / n over the rows x and
/// their scores u, so the part is |a|^2 u |x|^2 / n. A long row or two can make a component all by
/// themselves.
FloatVector own_parts(const Lines& lines, const FloatVector& mix, const Bulk& bulk, IndexSpan kept,
                      Executor& executor) {
  const Vector units = correlation_units(bulk);
  FloatVector factors = mix;
  for (Index k = 0; k < mix.size(); ++k) {
    const Vector direction = lines.directions.row(k).cast<double>();
    factors(k) *= static_cast<float>(
        bulk.whitener().times(direction).cwiseQuotient(units).squaredNorm() / bulk.count());
  }
  Rows rows = bulk.centered();
  rows.multiplier = bulk.columns().varies.select(rows.multiplier.cwiseProduct(units), 0);
  Indices which(kept.begin(), kept.end());
  for (Index& position : which) position = bulk.sample()[position];
  FloatVector squares(bulk.count());
  for_each_block<float>(rows, which, 2, executor, [&](Index first, const View<float>& block, int) {
    squared_norms(block, &squares(first));
  });
  return squares.cwiseProduct(FloatVector(lines.values.transpose() * factors));
}

/// As for a column, by the moments of its standard scores.
bool could_have_valley(const FloatVector& scores) {
  const auto u = scores.array();
  const float size = u.abs().mean(), cube = u.cube().mean(), fourth = u.square().square().mean();
  return departure(size, cube, fourth) > 1 || fourth < kFlatKurtosis;
}

std::optional<Group> group_along(const Lines& lines, const FloatVector& mix, Multiplicity tried,
                                 const Bulk& bulk, IndexSpan kept, Executor& executor) {
  const FloatVector direction = lines.directions.transpose() * mix,
                    fitted = lines.values.transpose() * mix;
  if (!could_have_valley(fitted)) return std::nullopt;
  Group group{.direction = direction.cast<double>(),
              .is_principal = true,
              .values = fitted,
              .fitted = fitted,
              .tried = tried};
  // The ridge for scarce rows is no part of the data. Only jitter and rounding hide detail.
  const Vector squares = bulk.whitener().times(group.direction).cwiseAbs2();
  group.resolution = std::sqrt(squares.dot(bulk.columns().jitter_variances) + kLeastLength);
  const auto has_cut = [&] {
    const Histogram histogram(span_of(group.values), group.resolution, bulk.kept().size());
    const LineValues values{span_of(group.values), span_of(fitted), group.resolution};
    const std::optional<Cut> cut =
        test_principal_line(Line(histogram), values, tried, {.heaviness = bulk.limits().heaviness});
    if (cut) group.cut = *cut;
    return cut.has_value();
  };
  if (!has_cut()) return std::nullopt;
  group.values -= own_parts(lines, mix, bulk, kept, executor);
  if (!has_cut()) return std::nullopt;
  extend_to_sample(group, bulk, Split::of(bulk.kept()));
  return group;
}

}  // namespace

bool has_ample_rows(const Bulk& bulk) {
  return bulk.count() >= kSlantRowsPerColumn * bulk.whitener().size();
}

std::vector<Group> principal_groups(const Bulk& bulk, Executor& executor) {
  if (bulk.count() < kFewestSearchedRows) return {};
  const Indices kept = positions_of(bulk.kept());
  const Lines lines = principal_lines(bulk, kept, kPrincipalLines, executor);
  const Index count = lines.values.rows(), d = bulk.whitener().size();
  std::vector<Group> groups;
  const auto test = [&](const FloatVector& mix, Multiplicity tried) {
    if (auto group = group_along(lines, mix, tried, bulk, kept, executor))
      groups.push_back(std::move(*group));
  };
  for (Index k = 0; k < count; ++k) test(FloatVector::Unit(count, k), {.lines = 1.0 * count});
  if (groups.empty() && d > count && !has_ample_rows(bulk)) {
    if (const auto slant = likeliest_slant(lines, executor))
      test(*slant, {.dimension = 1.0 * count});
  }
  return groups;
}

}  // namespace robcov
