#pragma once

#include "adaptive/selection.hpp"
#include "rule/row_rule.hpp"

namespace robcov {

/// What was learnt from a sample.
struct AdaptiveOutcome {
  Vector center, multiplier;  // the coordinates of `rule` and `kept`
  RowRule rule;
  double norm_cut = 0;  // the squared distance that the rule scales to 1
  /// Positive if scores follow from the distances in the kept rows' own covariance, which then have
  /// an F law with this numerator.
  double f_dimension = 0;
  // By position in the sample, each row without its own part in the rule:
  std::vector<Reason> reasons;
  Vector scores;
  std::vector<int> direction_index;  // as in Verdict
  Mask may_be_good;                  // if scores were wanted: the rows that p-values stand on
  Moments kept;
  Indices fixed_columns;  // as in ColumnProfiles, as is the next
  bool may_have_placeholder = false;
  std::vector<AdaptiveRound> rounds;
  bool converged = false;
  /// The rows fall into many groups, and some of those were kept.
  bool is_mixture = false;
  bool has_lost_rank = false;  // see lost_rank.hpp

  /// Whether there is nothing to warn of, but perhaps the share of rows that went.
  bool is_plain() const {
    return converged && !is_mixture && !may_have_placeholder && !has_lost_rank;
  }
};

/// Writes down the rule that these amount to, and its verdicts on the sample. Without
/// `wants_scores` there is no score metric, and the scores only order the rows.
AdaptiveOutcome outcome_of(const Selection& selection, const Copies& copies, bool wants_scores,
                           Executor& executor);

}  // namespace robcov
