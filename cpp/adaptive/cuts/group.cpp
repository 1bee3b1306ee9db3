#include "adaptive/cuts/group.hpp"

#include <algorithm>

namespace robcov {
namespace {

FloatVector values_at(const FloatVector& values, IndexSpan positions) {
  FloatVector chosen(positions.size());
  for (Index i = 0; i < chosen.size(); ++i) chosen(i) = values(positions[i]);
  return chosen;
}

}  // namespace

bool Group::test(const Split& rows, Leniency leniency) {
  const Index sample = std::ssize(rows.kept) + std::ssize(rows.dropped);
  leniency.dropped_share = 1 - 1.0 * rows.kept.size() / sample;
  const FloatVector kept = values_at(values, rows.kept);
  const Histogram histogram(span_of(kept), resolution, sample);
  const Line line(histogram);
  std::optional<Cut> found;
  if (is_column()) {
    const Levels dropped = histogram.levels_of_others(span_of(values_at(values, rows.dropped)));
    const LineValues own{span_of(kept), span_of(kept), resolution};
    found = test_column(line, own, dropped, tried, stray, leniency);
    is_left_over = !found && is_left_over_ceiling(line, own, tried, kColumnCeiling, leniency);
  } else {
    const FloatVector kept_fitted = values_at(fitted, rows.kept);
    found =
        test_direction(line, {span_of(kept), span_of(kept_fitted), resolution}, tried, leniency);
  }
  if (found) cut = *found;
  return found.has_value();
}

bool Group::confirm(const Split& rows, IndexSpan clump, const Leniency& leniency) {
  if (cut.is_detached) return true;
  const Indices inner = indices_where(clump, [&](Index i) {
    return values(i) >= cut.reference.lower && values(i) <= cut.reference.upper;
  });
  if (2 * inner.size() <= clump.size() || std::ssize(inner) >= core_size(values.size()))
    return true;
  Split others{{}, rows.dropped};
  std::set_difference(rows.kept.begin(), rows.kept.end(), inner.begin(), inner.end(),
                      std::back_inserter(others.kept));
  return !others.kept.empty() && test(others, leniency);
}

std::vector<Group> worst_first(std::vector<Group> groups) {
  std::stable_sort(groups.begin(), groups.end(),
                   [](const Group& a, const Group& b) { return a.cut.excess > b.cut.excess; });
  return groups;
}

}  // namespace robcov
