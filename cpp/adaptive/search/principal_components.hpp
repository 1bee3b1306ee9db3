#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "base/random.hpp"

namespace robcov {

/// What takes the scaled columns to those whose covariance is the correlation, but for the ridge.
Vector correlation_units(const Bulk& bulk);

/// The leading principal components of the kept rows' correlations, as rows of unit length in
/// whitened coordinates. A group that adds variance tilts them towards itself.
FloatMatrix principal_components(const Bulk& bulk, Index count, Random& random, Executor& executor);

}  // namespace robcov
