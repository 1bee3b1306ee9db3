#pragma once

#include "adaptive/outcome.hpp"

namespace robcov {

struct AdaptiveSettings {
  Index population;  // the number of rows that the sample stands for
  double epsilon;    // the relative precision of the stored values
  std::uint64_t seed;
  bool wants_scores = true;  // or only verdicts
  /// Columns that are constant in the sample, but have rare levels outside it.
  Indices rare_columns{};
  /// The least jitter of a column that varies, in its robust deviations.
  double resolution = 0;
  BulkKind kind = BulkKind::Unknown;
};

/// The adaptive method: learns a rule from the finite rows `sample` of unscaled `rows`, which have
/// these `hashes`.
AdaptiveOutcome learn_rule(const Rows& rows, IndexSpan sample,
                           std::span<const std::uint64_t> hashes, const AdaptiveSettings& settings,
                           Executor& executor);

}  // namespace robcov
