#pragma once

#include "estimate/moments.hpp"
#include "rule/row_rule.hpp"

namespace robcov {

/// Whether float32 can apply this whitener to rows of size near 1 and get norms right to 0.01%.
bool suits_float32(double whitener_norm);

/// A squared length for one finite row of any size, up to kHighestScore.
double careful_norm(const Rows& rows, Index row, const QuadraticForm& form);

/// Where `apply_rule` writes. A null pointer skips that output.
struct RuleOutputs {
  Reason* reasons = nullptr;  // by row number
  double* scores = nullptr;   // by row number; 0 for a row that is not finite
  Moments* kept = nullptr;
};

/// Gives a verdict on all rows but `skipped` in one pass, in memory that does not grow with their
/// number. Returns the count of each Reason. `stretch`, if given, multiplies each row's squared
/// lengths.
ReasonCounts apply_rule(const Rows& rows, IndexSpan skipped, const RowRule& rule,
                        const RuleOutputs& outputs, Executor& executor,
                        const double* stretch = nullptr);

}  // namespace robcov
