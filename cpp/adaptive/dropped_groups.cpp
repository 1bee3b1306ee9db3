#include "adaptive/dropped_groups.hpp"

#include <utility>

#include "adaptive/constants.hpp"

namespace robcov {

Leniency DroppedGroups::leniency(double columns_irregularity) const {
  const NormCut& norms = bulk_.norm_cut();
  return brought_up_to_date({.heaviness = norms.heaviness,
                             .irregularity = std::max(norms.irregularity, columns_irregularity),
                             .may_trim = bulk_.kind() != BulkKind::Heavy},
                            bulk_.kept());
}

Leniency DroppedGroups::brought_up_to_date(Leniency leniency, const Mask& kept) const {
  leniency.dropped_share = 1 - 1.0 * kept.count() / kept.size();
  leniency.mixture_evidence = std::max(valleys_ - 1.0, 0.0) * taken_ / kept.size();
  return leniency;
}

bool DroppedGroups::are_large_and_many() const {
  return kRowsPerMixtureRow * taken_ > rows_.size() &&
         kRowsPerMixtureRow * (taken_ - largest_) > taken_;
}

AdaptiveRound DroppedGroups::add(std::vector<Group> found, const Leniency& leniency) {
  AdaptiveRound round{.dropped_by_norm = (bulk_.too_long() && !too_long_).count()};
  too_long_ = bulk_.too_long();
  Mask kept = bulk_.kept(), detached = Mask::Zero(kept.size());  // those that go in this round
  std::optional<Split> split;                                    // of `kept`, once it is needed
  for (Group& group : found) {
    // The parts of a remainder were found one after another already.
    if (round.groups > 0 && group.cut.kind != Cut::Kind::Remainder) {
      const Mask evidence = is_outside(span_of(group.values), group.cut.reference);
      const Index left = (kept && evidence).count();
      if (left == 0) continue;
      // A direction that was fitted to two groups blends them. The next round finds the other's.
      if (!group.is_column() && (detached && evidence).count() > kBlendedShare * left) continue;
      if (!split) split = Split::of(kept);
      const Leniency now = brought_up_to_date(leniency, kept);
      if (!group.test(*split, now) || !group.confirm(*split, bulk_.clump(), now)) continue;
      split.reset();
    }
    Index leaving = 0;
    Mask rows = group.rows();
    copies_.close(rows);
    if (group.cut.is_detached) detached = detached || (rows && kept);
    for (const Index i : positions_of(rows)) {
      if (!rows_(i)) first_groups_[i] = static_cast<int>(groups_.size());
      trimmed_(i) = group.cut.kind == Cut::Kind::Ceiling && (trimmed_(i) || kept(i));
      rows_(i) = true;
      leaving += std::exchange(kept(i), false);
    }
    taken_ += leaving;
    largest_ = std::max(largest_, leaving);
    valleys_ += group.cut.kind == Cut::Kind::Valley && !group.is_column();
    round.dropped_by_direction += leaving;
    round.top_variance_ratio = std::max(round.top_variance_ratio, group.cut.variance_ratio);
    ++round.groups;
    group.fitted.resize(0);
    groups_.push_back(std::move(group));
  }
  return round;
}

}  // namespace robcov
