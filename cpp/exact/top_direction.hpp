#pragma once

#include "base/executor.hpp"

namespace robcov {

struct Eigenpair {
  double value = 0;
  Vector vector;
  int steps = 0;  // matrix-vector products spent
};

/// The top eigenpair of Z^T Z, by power iteration.
///
/// The estimate approaches the eigenvalue from below, and a low one would end the filter wrongly,
/// so the iteration stops on the residual |M v - value v| and never on a step count.
Eigenpair top_direction(const Matrix& z, Executor& executor);

}  // namespace robcov
