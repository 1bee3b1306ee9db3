#pragma once

#include "adaptive/pursuit.hpp"

namespace robcov {

inline constexpr int kMostGrownRows = 300;

/// For small samples, where moments are too noisy to follow: grows a group from each row, always by
/// the row that raises the gain most, and gives the most surprising one's direction, if any.
std::vector<Projection> grow_group(const Bulk& bulk, const Members& members, Executor& executor);

}  // namespace robcov
