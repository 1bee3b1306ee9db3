#pragma once

#include "adaptive/bulk/ridge_whitener.hpp"

namespace robcov {

/// The whitened sample Y, by position, in float32. Only decisions depend on it: the estimate is
/// summed from the data, in float64.
struct WhitenedSample {
  FloatMatrix rows;
  /// Squared. A row too long for float32 has an infinite norm, and zeros in Y.
  FloatVector norms;

  void assign(const Rows& centered, IndexSpan sample, const RidgeWhitener& whitener,
              Executor& executor);
};

}  // namespace robcov
