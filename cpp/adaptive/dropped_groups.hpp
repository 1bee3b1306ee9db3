#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "adaptive/cuts/group.hpp"
#include "adaptive/duplicates.hpp"

namespace robcov {

/// One pass of the main loop, and the rows that were kept until it.
struct AdaptiveRound {
  Index dropped_by_norm = 0, dropped_by_direction = 0, groups = 0;
  double top_variance_ratio = 1;
};

/// The groups that have been dropped. Their rows never come back.
class DroppedGroups {
 public:
  /// Follows `bulk` as it changes.
  DroppedGroups(const Bulk& bulk, const Copies& copies)
      : bulk_(bulk),
        copies_(copies),
        rows_(Mask::Zero(bulk.kept().size())),
        trimmed_(rows_),
        too_long_(rows_),
        first_groups_(rows_.size(), -1) {}

  /// Takes the groups in turn. Each is tested afresh among the rows that those before it left.
  AdaptiveRound add(std::vector<Group> found, const Leniency& leniency);

  /// What the bulk's distances, the columns' shapes and the groups so far say of the data.
  Leniency leniency(double columns_irregularity) const;

  const std::vector<Group>& groups() const { return groups_; }
  /// By position, as is the next.
  const Mask& rows() const { return rows_; }
  /// The rows that went only to meet the ceiling. Nothing marks them as foreign.
  const Mask& trimmed() const { return trimmed_; }
  /// The number of the first group that each row is in, or -1.
  const std::vector<int>& first_groups() const { return first_groups_; }
  /// Whether they took so many rows, and so evenly, that the data is a mixture.
  bool are_large_and_many() const;

 private:
  Leniency brought_up_to_date(Leniency leniency, const Mask& kept) const;

  const Bulk& bulk_;
  const Copies& copies_;
  std::vector<Group> groups_;
  Mask rows_, trimmed_;
  Mask too_long_;  // as of the last round
  std::vector<int> first_groups_;
  Index taken_ = 0, largest_ = 0, valleys_ = 0;
};

}  // namespace robcov
