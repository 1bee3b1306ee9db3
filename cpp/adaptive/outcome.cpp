#include "adaptive/outcome.hpp"

#include <cmath>

#include "adaptive/bulk/score_metric.hpp"
#include "adaptive/constants.hpp"
#include "base/sort.hpp"
#include "rule/apply.hpp"

namespace robcov {
namespace {

/// Gives the rule a direction for each group. Returns the sample's projections on them.
Matrix write_directions(const Bulk& bulk, const std::vector<Group>& groups, RowRule& rule) {
  const Vector origin = bulk.origin();
  const Covariance& covariance = bulk.covariance();
  const Index count = std::ssize(groups), d = origin.size();
  rule.directions.resize(count, d);
  rule.lower.resize(count);
  rule.upper.resize(count);
  Matrix projections(bulk.kept().size(), count);
  for (Index k = 0; k < count; ++k) {
    const Group& group = groups[k];
    const Vector direction = group.is_column() ? Vector::Unit(d, group.column) : group.direction;
    const double plain = group.is_column() ? covariance.variances(group.column)
                                           : direction.dot(covariance.times(direction)),
                 variance = plain + direction.cwiseAbs2().dot(bulk.whitener().ridge());
    const double unit = 1 / std::sqrt(variance * bulk.norm_cut().cut),
                 shift = group.offset - origin.dot(direction);
    rule.directions.row(k) = direction * unit;
    rule.lower(k) = (group.cut.kept.lower + shift) * unit;
    rule.upper(k) = (group.cut.kept.upper + shift) * unit;
    for (Index i = 0; i < projections.rows(); ++i)
      projections(i, k) = (group.values(i) + shift) * unit;
  }
  return projections;
}

/// The kept rows and the trimmed ones. The norm cut may trim a natural tail too, as
/// far as that goes on without a gap.
Mask rows_that_may_be_good(const Selection& selection) {
  const Bulk& bulk = selection.bulk;
  float reach = 0;
  if (bulk.norm_cut().may_trim) {
    reach = static_cast<float>(bulk.norm_cut().cut);
    std::vector<float> beyond;
    for (const Index i : positions_of(selection.in_groups, false)) {
      if (bulk.distances()(i) > reach) beyond.push_back(bulk.distances()(i));
    }
    sort_floats(beyond);
    for (const float distance : beyond) reach = distance <= kGapRatio * reach ? distance : reach;
  }
  Mask good = bulk.kept();
  for (const Index i : positions_of(bulk.kept(), false))
    good(i) = selection.trimmed(i) || (!selection.in_groups(i) && bulk.distances()(i) <= reach);
  return good;
}

/// `lengths` are those in the score metric, or empty.
void write_verdicts(const Bulk& bulk, const Matrix& projections, const Vector& lengths,
                    AdaptiveOutcome& outcome) {
  const Index size = bulk.kept().size();
  outcome.reasons.resize(size);
  outcome.scores.resize(size);
  for (Index i = 0; i < size; ++i) {
    double norm = bulk.distances()(i) / outcome.norm_cut;
    if (!std::isfinite(norm))
      norm = std::max(careful_norm(bulk.centered(), bulk.sample()[i], outcome.rule.norm),
                      kOverflowNorm);
    // The moments follow the bulk, so it has the last word on a row that rounding puts on a cut.
    Reason reason = Reason::Kept;
    if (!bulk.kept()(i)) reason = outcome.rule.reason(norm, projections.row(i), false);
    if (!bulk.kept()(i) && reason == Reason::Kept) reason = Reason::Direction;
    outcome.reasons[i] = reason;
    outcome.scores(i) =
        outcome.rule.ranked_score(reason, lengths.size() > 0 ? lengths(i) : norm, norm);
  }
}

}  // namespace

AdaptiveOutcome outcome_of(const Selection& selection, const Copies& copies, bool wants_scores,
                           Executor& executor) {
  const Bulk& bulk = selection.bulk;
  AdaptiveOutcome outcome;
  outcome.rounds = selection.rounds;
  outcome.converged = selection.converged;
  outcome.is_mixture = selection.is_mixture();
  outcome.center = bulk.centered().center;
  outcome.multiplier = bulk.centered().multiplier;
  outcome.norm_cut = bulk.norm_cut().cut;
  outcome.fixed_columns = positions_of(bulk.columns().is_fixed);
  outcome.may_have_placeholder = bulk.columns().may_have_placeholder;

  RowRule& rule = outcome.rule;
  rule.norm = bulk.whitener().form().over(outcome.norm_cut);
  rule.lower_fences = selection.fences.lower - bulk.origin();
  rule.upper_fences = selection.fences.upper - bulk.origin();
  const Matrix projections = write_directions(bulk, selection.groups, rule);
  ScoreMetric metric;
  if (wants_scores) {
    const bool has_f_law = bulk.limits().is_gaussian() && bulk.scarcity() == 0;
    outcome.f_dimension = has_f_law ? bulk.dimension() : 0;
    metric = has_f_law ? ScoreMetric{rule.norm, {}} : score_metric_of(bulk, executor);
    rule.score_metric = std::move(metric.form);
    rule.norm_share = metric.norm_share;
    outcome.may_be_good = rows_that_may_be_good(selection);
  }
  write_verdicts(bulk, projections, metric.lengths, outcome);
  outcome.direction_index = selection.first_groups;
  copies.share(outcome.reasons);
  copies.share(outcome.scores);
  return outcome;
}

}  // namespace robcov
