#pragma once

#include "adaptive/cuts/limits.hpp"
#include "base/types.hpp"

namespace robcov {

/// How squared distances would vary among Gaussian rows: as F(dimension, residual_dof).
struct DistanceLaw {
  double dimension;
  double residual_dof;         // rows beyond the dimension that the metric was estimated from
  double rows;                 // how many rows the cut will be applied to
  double jitter_variance = 0;  // what the columns' jitter would add to each
  double longest = kInfinity;  // a limit on the cut, where the rows beyond it are known to be bad
};

struct NormCut {
  double cut = 1;
  double edge = 1;       // where the tail of Gaussian distances would begin
  double heaviness = 1;  // see Limits
  /// Whether the distances just beyond it may be those of a natural tail.
  bool may_trim = true;
};

/// The squared distance beyond which a row does not belong to the bulk of `distances`, which are
/// those of some rows of a `sample`. A core of that is always within it, but for `longest`.
///
/// It extrapolates two inner quantiles of the log distances into the tail, as far as the Gaussian
/// law would, and smoothly further if they lie further apart. The quantiles are taken among the
/// rows within the cut, so that rows beyond it, however many, never widen it. A minority of short
/// rows cannot pull it in, nor pass for heavy tails.
///
/// That is the strict cut, which does not widen unless the limits keep tails. The gross one is at
/// least a multiple of the median, and if they do, it goes on to the first gap.
NormCut find_norm_cut(std::vector<float> distances, Index sample, const DistanceLaw& law,
                      const Limits& limits);

}  // namespace robcov
