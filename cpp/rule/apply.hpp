#pragma once

#include "estimate/moments.hpp"
#include "rule/known_rows.hpp"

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
  int* directions = nullptr;  // by row number; as in Verdict
};

/// Rows that the rule is not to take as they come.
struct RuleExceptions {
  IndexSpan skipped{};
  const KnownRows* known = nullptr;
  const double* stretch = nullptr;  // by row number, a factor on the squared lengths
};

/// Gives a verdict on all rows in one pass, in memory that does not grow with their number. Returns
/// the count of each Reason.
ReasonCounts apply_rule(const Rows& rows, const RowRule& rule, const RuleExceptions& exceptions,
                        const RuleOutputs& outputs, Executor& executor);

}  // namespace robcov
