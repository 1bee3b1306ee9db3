#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "adaptive/cuts/group.hpp"

namespace robcov {

/// What must go for the kept rows to be Gaussian.
struct Remainder {
  std::vector<Group> groups;  // one, if it lies along a line
  /// A limit on squared distances, if the remainder is all around.
  double longest = kInfinity;
  /// The rows that are then kept.
  Mask kept{};
};

/// Nothing unless the kept rows are plainly a Gaussian majority of the sample and a remainder,
/// along a line or in their lengths. `leads` are whitened directions that are not Gaussian.
std::optional<Remainder> find_remainder(const Bulk& bulk, const std::vector<FloatVector>& leads,
                                        Executor& executor);

}  // namespace robcov
