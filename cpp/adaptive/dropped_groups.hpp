#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "adaptive/cuts/group.hpp"

namespace robcov {

/// One pass of the main loop.
struct AdaptiveRound {
  Index dropped_by_norm = 0, dropped_by_direction = 0, groups = 0;
  double top_variance_ratio = 1;
};

/// The groups that have been dropped. Their rows never come back.
class DroppedGroups {
 public:
  /// Follows `bulk` as it changes.
  explicit DroppedGroups(const Bulk& bulk)
      : bulk_(bulk), rows_(Mask::Zero(bulk.kept().size())), trimmed_(rows_) {}

  /// Takes the groups in turn. Each is tested afresh among the rows that those before it left.
  AdaptiveRound add(std::vector<Group> found, const Leniency& leniency);

  /// What the bulk's distances, the columns' shapes and the groups so far say of the data.
  Leniency leniency(double columns_irregularity) const;

  const std::vector<Group>& groups() const { return groups_; }
  /// By position, as is the next.
  const Mask& rows() const { return rows_; }
  /// The rows that went only to meet the ceiling. Nothing marks them as foreign.
  const Mask& trimmed() const { return trimmed_; }
  /// The number of rows that were kept until a group took them.
  Index taken() const { return taken_; }

 private:
  Leniency brought_up_to_date(Leniency leniency, const Mask& kept) const;

  const Bulk& bulk_;
  std::vector<Group> groups_;
  Mask rows_, trimmed_;
  Index taken_ = 0, valleys_ = 0;
};

}  // namespace robcov
