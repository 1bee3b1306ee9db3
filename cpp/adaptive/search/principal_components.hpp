#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "adaptive/search/constants.hpp"

namespace robcov {

/// What takes the scaled columns to those whose covariance is the correlation, but for the ridge.
Vector correlation_units(const Bulk& bulk);

/// The leading principal components of the kept rows' correlations, as rows of unit length in
/// whitened coordinates. A group that adds variance tilts them towards itself. With no
/// `steps` they are arbitrary mixes of rows.
FloatMatrix principal_components(const Bulk& bulk, Index count, Executor& executor,
                                 int steps = kSubspaceSteps);

/// Whitened directions, as rows, and some rows' values along each.
struct Lines {
  FloatMatrix directions, values;

  /// Makes the values uncorrelated, with a mean square of 1. Lines beyond their rank are zero.
  void orthonormalize();
};

/// Up to `count` components, with the orthonormal scores of the rows at these `positions`.
Lines principal_lines(const Bulk& bulk, IndexSpan positions, Index count, Executor& executor,
                      int steps = kSubspaceSteps);

}  // namespace robcov
