#pragma once

#include "adaptive/bulk/bulk.hpp"

namespace robcov {

/// Whether the kept rows, which have these moments about the bulk's centre, lie in a hyperplane,
/// though the whole sample does not.
bool has_lost_rank(const Bulk& bulk, const Moments& kept, Executor& executor);

}  // namespace robcov
