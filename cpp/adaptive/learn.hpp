#pragma once

#include "rule/apply.hpp"

namespace robcov {

struct AdaptiveSettings {
  Index population;  // the number of rows that the sample stands for
  double epsilon;    // the relative precision of the stored values
  std::uint64_t seed;
  bool ranks = true;  // whether scores are wanted, or only verdicts
  /// Columns that are flat in the sample, but have rare levels outside it.
  Indices rare_columns{};
};

/// One pass of the main loop.
struct AdaptiveRound {
  Index dropped_by_norm = 0, dropped_by_direction = 0, groups = 0;
  double top_gain = 1;
};

struct AdaptiveOutcome {
  Vector center, multiplier;  // the coordinates of `rule` and `kept`
  RowRule rule;
  double norm_cut = 0;  // the squared distance that the rule scales to 1
  // By position in the sample, each row judged without its own part in the rule:
  std::vector<Reason> reasons;
  Vector scores;
  Mask may_be_good;  // with `ranks`: the rows that p-values stand on
  Moments kept;
  Indices fixed_columns;  // the flat columns, in which any other value makes a row an outlier
  std::vector<AdaptiveRound> rounds;
  bool may_have_placeholder = false;  // as in Columns
  bool converged = false;
  /// The rows fall into many groups, and some of those were kept.
  bool is_mixture = false;
};

/// The adaptive method: learns a rule from the finite rows `sample` of unscaled `rows`.
AdaptiveOutcome learn_rule(const Rows& rows, IndexSpan sample, const AdaptiveSettings& settings,
                           Executor& executor);

}  // namespace robcov
