#include "adaptive/dropped_groups.hpp"

#include <utility>

namespace robcov {

Leniency DroppedGroups::leniency(double columns_irregularity) const {
  const NormCut& norms = bulk_.norm_cut();
  return brought_up_to_date({norms.heaviness, std::max(norms.irregularity, columns_irregularity)},
                            bulk_.kept());
}

Leniency DroppedGroups::brought_up_to_date(Leniency leniency, const Mask& kept) const {
  leniency.dropped_share = 1 - 1.0 * kept.count() / kept.size();
  leniency.mixture_evidence = std::max(valleys_ - 1.0, 0.0) * taken_ / kept.size();
  return leniency;
}

AdaptiveRound DroppedGroups::add(std::vector<Group> found, const Leniency& leniency) {
  AdaptiveRound round{.dropped_by_norm = bulk_.too_long().count()};
  Mask kept = bulk_.kept();
  std::optional<Split> split;  // of `kept`, once it is needed
  for (Group& group : found) {
    if (round.groups > 0) {
      if (!(kept && is_outside(span_of(group.values), group.cut.reference)).any()) continue;
      if (!split) split.emplace(kept);
      if (!group.test(*split, brought_up_to_date(leniency, kept))) continue;
      split.reset();
    }
    Index leaving = 0;
    for (const Index i : positions_of(group.rows())) {
      trimmed_(i) = !group.cut.is_valley && (trimmed_(i) || kept(i));
      rows_(i) = true;
      leaving += std::exchange(kept(i), false);
    }
    taken_ += leaving;
    valleys_ += group.cut.is_valley && !group.is_column();
    round.dropped_by_direction += leaving;
    round.top_variance_ratio = std::max(round.top_variance_ratio, group.cut.variance_ratio);
    ++round.groups;
    group.fitted.resize(0);
    groups_.push_back(std::move(group));
  }
  return round;
}

}  // namespace robcov
