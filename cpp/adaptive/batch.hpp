#pragma once

#include "adaptive/steps.hpp"
#include "base/executor.hpp"
#include "base/rows.hpp"

namespace robcov {

/// One small problem of many.
struct BatchTask {
  Rows rows;       // unscaled
  double epsilon;  // as in AdaptiveSettings
  /// The rows kept, or 0 if the fit is not plain: the rows have copies or values that are not
  /// finite, or the caller has to be warned or refused.
  Index kept = 0;
  // If the fit is plain:
  Vector location{};
  Matrix covariance{};
};

/// The adaptive estimate of each task, learnt from all its rows, one task to a thread.
void estimate_batch(std::span<BatchTask> tasks, BulkKind kind, bool about_zero, Executor& executor);

}  // namespace robcov
