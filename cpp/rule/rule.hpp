#pragma once

#include "base/reason.hpp"
#include "linalg/passes.hpp"

namespace robcov {

/// Judges a row x by itself, in the coordinates of a Rows whose centre is the bulk's.
struct Rule {
  /// The row is too long if |x whitener|^2 > 1.
  Matrix whitener;
  /// The row is in a group if x . directions.row(k) - offsets(k) > 1 for some k.
  Matrix directions;
  Vector offsets;
};

/// Where `judge` writes, one entry a row. A null pointer skips that output.
struct Verdicts {
  Reason* reasons = nullptr;
  double* scores = nullptr;
  Moments* kept = nullptr;
};

void judge(const Rows& rows, const Rule& rule, const Verdicts& verdicts, Executor& executor);

}  // namespace robcov
