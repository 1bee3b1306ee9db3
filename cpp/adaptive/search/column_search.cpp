#include "adaptive/search/column_search.hpp"

#include "adaptive/cuts/null_laws.hpp"
#include "adaptive/search/departure.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

/// Of the kept rows, with their jitter. 1 for a constant column.
Vector deviations_of(const Bulk& bulk) {
  const ColumnProfiles& columns = bulk.columns();
  Vector deviations = Vector::Ones(columns.rows.columns);
  for (const Index j : positions_of(columns.varies)) {
    deviations(j) = std::sqrt(
        std::max<double>(bulk.covariance().variances(j) + columns.jitter_variances(j), kTiny));
  }
  return deviations;
}

StrayLimit stray_limit(const Bulk& bulk, const ColumnShapes& shapes) {
  std::vector<float> kurtoses{3};
  for (const Index j : positions_of(bulk.columns().varies)) kurtoses.push_back(shapes.fourth(j));
  sort_floats(kurtoses);
  const double usual_kurtosis = kurtoses[(kurtoses.size() - 1) / 2], count = bulk.count();
  // Student's t, for a value that is measured against the others, in any cell.
  const double score = unreached_score(count * shapes.fourth.size()),
               far = std::exp(log_f_quantile(score, 1, std::max(kDofShare * count - 1, 1.0)) / 2);
  return {static_cast<float>(far * std::clamp(usual_kurtosis / 3, 1.0, kMostHeavyStray)),
          static_cast<float>(kGapRatio * std::min(bulk.limits().heaviness, kMostHeavyStray))};
}

}  // namespace

std::vector<Group> ColumnSearch::find(Executor& executor) {
  const Vector deviations = deviations_of(bulk_);
  Rows standardized = bulk_.centered();
  standardized.multiplier.array() /= deviations.array();
  const ColumnShapes shapes = column_shapes(standardized, bulk_.sample(), bulk_.kept(), executor);
  const StrayLimit stray = stray_limit(bulk_, shapes);
  const Indices candidates = screen(shapes, deviations, stray);
  if (candidates.empty()) return {};

  load(candidates, executor);
  const Split split = Split::of(bulk_.kept());
  std::vector<std::optional<Group>> tested(candidates.size());
  executor.run(std::ssize(candidates), 100.0 * bulk_.count() * candidates.size(),
               [&](Index k, int) {
                 const Index j = candidates[k];
                 Group group{.column = j,
                             .values = std::move(values_[j]),
                             .resolution = std::sqrt(bulk_.columns().jitter_variances(j)),
                             .tried = {.lines = 1.0 * deviations.size()},
                             .stray = stray};
                 if (group.test(split, bulk_.clump(), bulk_.limits())) tested[k] = group;
                 values_[j] = std::move(group.values);
               });
  std::vector<Group> groups;
  for (std::optional<Group>& group : tested) {
    if (group) groups.push_back(std::move(*group));
  }
  return worst_first(std::move(groups));
}

Indices ColumnSearch::screen(const ColumnShapes& shapes, const Vector& deviations,
                             StrayLimit stray) {
  const ColumnProfiles& columns = bulk_.columns();
  const Vector origin = bulk_.origin();
  const double count = bulk_.count();
  // A stray's own part in the deviation makes it look nearer.
  const float far = stray.deviations, seen_far = far / std::sqrt(1 + far * far / count);
  fences_.lower.resize(origin.size());
  fences_.upper.resize(origin.size());
  Indices candidates;
  for (Index j = 0; j < origin.size(); ++j) {
    if (!columns.varies(j)) {
      fences_.upper(j) = columns.is_fixed(j) ? kFixedFence : kInfinity;
      fences_.lower(j) = -fences_.upper(j);
      if (columns.is_fixed(j) && shapes.most(j) > shapes.least(j)) candidates.push_back(j);
      continue;
    }
    const float reach = std::max(shapes.most(j), -shapes.least(j)),
                departs = departure(shapes.size(j), shapes.cube(j), shapes.fourth(j));
    const double fence = std::max(stray.ratio * reach, far) * deviations(j);
    fences_.lower(j) = origin(j) - fence;
    fences_.upper(j) = origin(j) + fence;
    if (departs > kColumnDeparture || shapes.fourth(j) < kFlatKurtosis || reach > seen_far)
      candidates.push_back(j);
  }
  return candidates;
}

void ColumnSearch::load(IndexSpan columns, Executor& executor) {
  const Indices wanted = indices_where(columns, [&](Index j) { return values_[j].size() == 0; });
  if (wanted.empty()) return;
  for (const Index j : wanted) values_[j].resize(std::ssize(bulk_.sample()));
  const auto read = [&](Index first, Index count, Index) {
    std::vector<float*> targets;
    for (const Index j : wanted) targets.push_back(&values_[j](first));
    bulk_.columns().rows.load_columns(bulk_.sample().subspan(first, count), wanted, targets.data());
    for (float* const values : targets) {
      for (Index i = 0; i < count; ++i)
        values[i] = std::clamp(values[i], -kLargestValue, kLargestValue);
    }
  };
  Chunks(bulk_.kept().size()).sweep(100.0 + 24 * wanted.size(), executor, read);
}

}  // namespace robcov
