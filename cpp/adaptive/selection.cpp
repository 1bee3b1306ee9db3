#include "adaptive/selection.hpp"

#include <utility>

#include "adaptive/constants.hpp"

namespace robcov {

bool Selection::is_mixture() const {
  return kRowsPerMixtureRow * taken > in_groups.size() &&
         kRowsPerMixtureRow * (taken - largest) > taken;
}

void Selection::drop(std::vector<Group> found, const Copies& copies) {
  AdaptiveRound& round = rounds.emplace_back();
  round.dropped_by_norm = (bulk.too_long() && !too_long).count();
  too_long = bulk.too_long();
  Mask kept = bulk.kept();
  for (Group& group : found) {
    if (round.groups > 0) {
      const bool is_left = (kept && is_outside(span_of(group.values), group.cut.reference)).any();
      if (!is_left || !group.test(Split::of(kept), bulk.clump(), bulk.limits())) continue;
    }
    Index leaving = 0;
    Mask rows = group.rows();
    copies.close(rows);
    for (const Index i : positions_of(rows)) {
      if (!in_groups(i)) first_groups[i] = static_cast<int>(groups.size());
      trimmed(i) = group.cut.kind == Cut::Kind::Ceiling && (trimmed(i) || kept(i));
      in_groups(i) = true;
      leaving += std::exchange(kept(i), false);
    }
    taken += leaving;
    largest = std::max(largest, leaving);
    round.dropped_by_direction += leaving;
    round.top_variance_ratio = std::max(round.top_variance_ratio, group.cut.variance_ratio);
    ++round.groups;
    group.fitted.resize(0);
    groups.push_back(std::move(group));
  }
}

}  // namespace robcov
