#pragma once

#include <functional>

#include "base/reason.hpp"
#include "exact/norm_filter.hpp"

namespace robcov {

struct ExactSettings {
  double eps, t_norm, t_inner;
};

/// One pass of the outer loop.
struct ExactIteration {
  Index dropped_by_norm = 0, suspects = 0, dropped_by_direction = 0;
  double top_value = 0;  // the operator norm of the suspects' whitened covariance
  double draw = 0;       // xi; unused in the last pass
  Vector direction;  // x . direction is the paper's x^T Sigma_R^{+/2} v_S; empty in the last pass
};

struct ExactOutcome {
  std::vector<Reason> reasons;
  std::vector<int> direction_index;  // the pass along whose direction each row was dropped, or -1
  std::vector<ExactIteration> iterations;
  double stop_level = 0;
  Moments kept;
};

/// Algorithm 1, from a filter that holds the rows that Preprocess left. `draw` gives uniform
/// numbers in [0, 1).
ExactOutcome run_exact(NormFilter filter, const ExactSettings& settings,
                       const std::function<double()>& draw, Executor& executor);

}  // namespace robcov
