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

bool Group::test(const Split& rows, const Limits& limits) {
  const FloatVector kept = values_at(values, rows.kept);
  const Histogram histogram(span_of(kept), resolution, rows.kept.size() + rows.dropped.size());
  const Line line(histogram);
  std::optional<Cut> found;
  if (is_column()) {
    const LineValues own{span_of(kept), span_of(kept), resolution};
    found = test_column(line, own, tried, stray, limits);
  } else {
    const FloatVector kept_fitted = values_at(fitted, rows.kept);
    const LineValues own{span_of(kept), span_of(kept_fitted), resolution};
    found = (is_principal ? test_principal_line : test_direction)(line, own, tried, limits);
  }
  if (found) cut = *found;
  return found.has_value();
}

bool Group::test(const Split& rows, IndexSpan clump, const Limits& limits) {
  if (!test(rows, limits)) return false;
  if (cut.is_detached) return true;
  const Indices inner = indices_where(clump, [&](Index i) {
    return values(i) >= cut.reference.lower && values(i) <= cut.reference.upper;
  });
  if (2 * inner.size() <= clump.size() || std::ssize(inner) >= core_size(values.size()))
    return true;
  Split others{{}, rows.dropped};
  std::set_difference(rows.kept.begin(), rows.kept.end(), inner.begin(), inner.end(),
                      std::back_inserter(others.kept));
  return !others.kept.empty() && test(others, limits);
}

std::vector<Group> worst_first(std::vector<Group> groups) {
  std::stable_sort(groups.begin(), groups.end(),
                   [](const Group& a, const Group& b) { return a.cut.excess > b.cut.excess; });
  return groups;
}

}  // namespace robcov
