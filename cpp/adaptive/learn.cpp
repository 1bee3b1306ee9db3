#include "adaptive/learn.hpp"

#include <cmath>
#include <utility>

#include "adaptive/ranking.hpp"
#include "adaptive/review.hpp"
#include "adaptive/search.hpp"
#include "base/sort.hpp"
#include "linalg/scaling.hpp"

namespace robcov {
namespace {

constexpr int kMostRounds = 100;
// Even a fit that ends with its first search takes this long.
constexpr double kLeastFlopsPerValue = 450;

/// The groups that are dropped, and their rows by position.
struct Expulsion {
  std::vector<Group> groups;
  Mask rows;
  /// The rows that went only to meet the ceiling. Nothing marks them as foreign.
  Mask trimmed;
  Index cut_rows = 0, valleys = 0;

  explicit Expulsion(Index size) : rows(Mask::Zero(size)), trimmed(rows) {}

  /// `terms`, brought up to date with what has gone.
  Terms after(Terms terms, const Mask& kept) const {
    terms.spent = 1 - 1.0 * kept.count() / kept.size();
    terms.crowding = std::max(valleys - 1.0, 0.0) * cut_rows / kept.size();
    return terms;
  }

  /// Takes the groups in turn. Each is judged afresh among the rows that those before it left.
  void add(std::vector<Group> found, Mask kept, const Terms& terms, AdaptiveRound& round) {
    std::optional<Split> split;
    for (Group& group : found) {
      if (round.groups > 0) {
        if (!(kept && group.cut.witness.excludes(group.values)).any()) continue;
        if (!split) split.emplace(kept);
        if (!group.judge(*split, after(terms, kept))) continue;
        split.reset();
      }
      Index leaving = 0;
      for (const Index i : positions_of(group.rows())) {
        trimmed(i) = !group.cut.is_valley && (trimmed(i) || kept(i));
        rows(i) = true;
        leaving += std::exchange(kept(i), false);
      }
      cut_rows += leaving;
      valleys += group.cut.is_valley && !group.is_column();
      round.dropped_by_direction += leaving;
      round.top_gain = std::max(round.top_gain, group.cut.gain);
      ++round.groups;
      group.fitted.resize(0);
      groups.push_back(std::move(group));
    }
  }
};

/// Writes down the rule that the bulk, the groups and the columns' fences amount to. Returns the
/// sample's projections on the rule's directions.
Matrix write_rule(const Bulk& bulk, const std::vector<Group>& groups, const ColumnReview& review,
                  RowRule& rule) {
  const Vector origin = bulk.origin();
  const Index count = std::ssize(groups), d = origin.size();
  rule.norm = bulk.whitener().form().over(bulk.cut());
  rule.directions.resize(count, d);
  rule.lower.resize(count);
  rule.upper.resize(count);
  rule.lower_fences = review.lower - origin;
  rule.upper_fences = review.upper - origin;
  Matrix projections(bulk.kept().size(), count);
  for (Index k = 0; k < count; ++k) {
    const Group& group = groups[k];
    const Vector direction = group.is_column() ? Vector::Unit(d, group.column) : group.direction;
    const double spread = group.is_column() ? bulk.variances()(group.column)
                                            : direction.dot(bulk.covariance_times(direction)),
                 variance = spread + direction.cwiseAbs2().dot(bulk.ridge());
    const double unit = 1 / std::sqrt(variance * bulk.cut()),
                 shift = group.offset - origin.dot(direction);
    rule.directions.row(k) = direction * unit;
    rule.lower(k) = (group.cut.kept.lower + shift) * unit;
    rule.upper(k) = (group.cut.kept.upper + shift) * unit;
    for (Index i = 0; i < projections.rows(); ++i)
      projections(i, k) = (group.values(i) + shift) * unit;
  }
  return projections;
}

/// The rows that may be good. In irregular data the norm cut trims a natural tail too, as far as
/// that goes on without a gap.
Mask plausible_rows(const Bulk& bulk, const Expulsion& dropped, const ColumnReview& review) {
  float reach = 0;
  if (std::max(bulk.terms().irregularity, review.irregularity) == 1) {
    reach = static_cast<float>(bulk.cut());
    std::vector<float> beyond;
    for (const Index i : positions_of(dropped.rows, false)) {
      if (bulk.distances()(i) > reach) beyond.push_back(bulk.distances()(i));
    }
    sort_floats(beyond);
    for (const float distance : beyond) reach = distance <= kGapRatio * reach ? distance : reach;
  }
  Mask plausible = bulk.kept();
  for (const Index i : positions_of(bulk.kept(), false))
    plausible(i) = dropped.trimmed(i) || (!dropped.rows(i) && bulk.distances()(i) <= reach);
  return plausible;
}

void conclude(const Bulk& bulk, const Expulsion& dropped, const ColumnReview& review, bool ranks,
              AdaptiveOutcome& outcome, Executor& executor) {
  outcome.center = bulk.centered().center;
  outcome.multiplier = bulk.centered().multiplier;
  outcome.norm_cut = bulk.cut();
  outcome.kept = bulk.kept_moments(executor);
  if (ranks) outcome.may_be_good = plausible_rows(bulk, dropped, review);
  RowRule& rule = outcome.rule;
  const Matrix projections = write_rule(bulk, dropped.groups, review, rule);
  Ranking ranking = ranks ? rank_rows(bulk, executor) : Ranking{};
  rule.score_metric = std::move(ranking.metric);

  const Index m = bulk.kept().size();
  outcome.reasons.resize(m);
  outcome.scores.resize(m);
  for (Index i = 0; i < m; ++i) {
    double norm = bulk.distances()(i) / bulk.cut();
    if (!std::isfinite(norm))
      norm = std::max(careful_norm(bulk.centered(), bulk.sample()[i], rule.norm), 2.0);
    // The sums follow the bulk, so it has the last word on a row that rounding puts on a cut.
    Reason reason = Reason::Kept;
    if (!bulk.kept()(i)) reason = rule.reason(norm, projections.row(i), false);
    if (!bulk.kept()(i) && reason == Reason::Kept) reason = Reason::Direction;
    outcome.reasons[i] = reason;
    outcome.scores(i) = ranked_score(reason, ranks ? ranking.lengths(i) : norm, norm);
  }
}

AdaptiveOutcome learn_in(const Columns& columns, IndexSpan sample, const AdaptiveSettings& settings,
                         Random& random, Executor& executor) {
  Bulk bulk(columns, sample, settings.population, executor);
  GroupSearch search(bulk, random);
  Expulsion dropped(std::ssize(sample));
  ColumnReviewer reviewer(bulk);
  ColumnReview review;
  AdaptiveOutcome outcome;

  // It ends when no row is too long, and no column or direction is over its ceiling or has a
  // valley.
  while (!outcome.converged) {
    bulk.filter(dropped.rows, executor);
    Terms terms = dropped.after(bulk.terms(), bulk.kept());
    review = reviewer.review(terms, executor);
    if (std::ssize(outcome.rounds) == kMostRounds) break;
    terms.irregularity = std::max(terms.irregularity, review.irregularity);
    std::vector<Group> found = std::move(review.groups);
    if (found.empty()) found = search.find(dropped.rows, terms, executor);
    outcome.converged = found.empty();
    outcome.rounds.push_back({.dropped_by_norm = (!bulk.kept() && !dropped.rows).count()});
    dropped.add(std::move(found), bulk.kept(), terms, outcome.rounds.back());
  }
  // Either groups were kept since so many had gone, or they took a third of the rows.
  outcome.is_mixture = dropped.groups.size() > 1 &&
                       (search.spared_a_group() || 3 * dropped.cut_rows > std::ssize(sample));
  conclude(bulk, dropped, review, settings.ranks, outcome, executor);
  return outcome;
}

}  // namespace

AdaptiveOutcome learn_rule(const Rows& rows, IndexSpan sample, const AdaptiveSettings& settings,
                           Executor& executor) {
  Random random(settings.seed);
  executor.foresee(kLeastFlopsPerValue * sample.size() * rows.columns);
  const auto learn_scaled_by = [&](IndexSpan typical) {
    Columns columns = profile_columns(rows, typical, settings.epsilon, random, executor);
    for (const Index j : settings.rare_columns) columns.is_guarded(j) = false;
    AdaptiveOutcome outcome = learn_in(columns, sample, settings, random, executor);
    outcome.fixed_columns =
        indices_where(index_range(0, rows.columns), [&](Index j) { return columns.is_guarded(j); });
    outcome.may_have_placeholder = columns.may_have_filler;
    return outcome;
  };
  AdaptiveOutcome outcome = learn_scaled_by(sample);
  Indices kept;
  for (Index i = 0; i < std::ssize(sample); ++i) {
    if (outcome.reasons[i] == Reason::Kept) kept.push_back(sample[i]);
  }
  if (underflows(rows, kept, outcome.kept.gram, executor)) return learn_scaled_by(kept);
  return outcome;
}

}  // namespace robcov
