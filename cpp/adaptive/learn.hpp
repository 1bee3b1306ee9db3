#pragma once

#include "adaptive/outcome.hpp"
#include "adaptive/steps.hpp"

namespace robcov {

struct AdaptiveSettings {
  Index population;          // the number of rows that the sample stands for
  double epsilon;            // the relative precision of the stored values
  bool wants_scores = true;  // or only verdicts
  /// Columns that are constant in the sample, but have rare levels outside it.
  Indices rare_columns{};
  /// By column, in its own units, the least deviation of its jitter. May be empty.
  Vector least_jitter{};
  BulkKind kind = BulkKind::Unknown;
  /// If set, the outcome has no moments. With twice as many columns as rows, no d x d matrix is
  /// made.
  bool wants_rule_alone = false;
};

/// The adaptive method: learns a rule from the finite rows `sample` of unscaled `rows`, which have
/// these `hashes`.
AdaptiveOutcome learn_rule(const Rows& rows, IndexSpan sample,
                           std::span<const std::uint64_t> hashes, const AdaptiveSettings& settings,
                           Executor& executor);

}  // namespace robcov
