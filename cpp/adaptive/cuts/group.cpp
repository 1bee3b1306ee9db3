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

bool Group::test(const Split& rows, const Leniency& leniency) {
  const FloatVector kept = values_at(values, rows.kept);
  const Histogram histogram(span_of(kept), resolution, values.size());
  const Line line(histogram);
  std::optional<Cut> found;
  if (is_column()) {
    const Levels dropped = histogram.levels_of_others(span_of(values_at(values, rows.dropped)));
    found = test_column(line, {span_of(kept), span_of(kept), resolution}, dropped, tried, stray,
                        leniency);
  } else {
    const FloatVector kept_fitted = values_at(fitted, rows.kept);
    found =
        test_direction(line, {span_of(kept), span_of(kept_fitted), resolution}, tried, leniency);
  }
  if (found) cut = *found;
  return found.has_value();
}

std::vector<Group> worst_first(std::vector<Group> groups) {
  std::stable_sort(groups.begin(), groups.end(),
                   [](const Group& a, const Group& b) { return a.cut.excess > b.cut.excess; });
  return groups;
}

}  // namespace robcov
