#pragma once

#include "adaptive/search/whitened_bulk.hpp"

namespace robcov {

/// Looks for groups that stand apart in the span of the leading principal components.
///
/// Where rows are few for the columns, whitening lets any of them be set apart, so no group is
/// beyond chance. But among Gaussian rows of any shape and covariance, the components' standardized
/// scores are like a few Gaussian columns.
///
/// The test is the strict filter's, whichever is running.
std::vector<Group> principal_groups(const Bulk& bulk, Executor& executor);

/// If so, the search for directions comes to a large group by itself, at any slant.
bool has_ample_rows(const Bulk& bulk);

}  // namespace robcov
