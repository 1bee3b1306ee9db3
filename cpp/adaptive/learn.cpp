#include "adaptive/learn.hpp"

#include "adaptive/constants.hpp"
#include "adaptive/gate.hpp"
#include "adaptive/lost_rank.hpp"
#include "adaptive/row_order.hpp"
#include "adaptive/search/direction_search.hpp"
#include "adaptive/search/remainder.hpp"
#include "adaptive/skewness.hpp"
#include "linalg/scaling.hpp"

namespace robcov {
namespace {

/// Drops rows from a selection, round by round, under whatever limits its bulk has.
class Filter {
 public:
  Filter(Selection& selection, const Copies& copies)
      : selection_(selection),
        copies_(copies),
        columns_(selection.bulk),
        directions_(selection.bulk) {}

  /// Until no row is too long, no line is over its ceiling, and for the strict filter there is no
  /// remainder; or until a round has left rows for which `goes_on` is false.
  void run(Executor& executor, const Callback<bool()>& goes_on) {
    Bulk& bulk = selection_.bulk;
    selection_.converged = false;
    while (!selection_.converged) {
      bulk.filter(selection_.in_groups, executor);
      if (!goes_on()) return;
      std::vector<Group> found = columns_.find(executor);
      selection_.fences = columns_.fences();
      if (bulk.limits().is_strict) {
        for (Group& group : directions_.reconsider(executor)) found.push_back(std::move(group));
        found = worst_first(std::move(found));
      }
      if (std::ssize(selection_.rounds) == kMostRounds) return;
      if (found.empty() && bulk.limits().searches) found = directions_.find(executor);
      std::optional<Remainder> remainder;
      if (found.empty() && bulk.limits().is_strict)
        remainder = find_remainder(bulk, directions_.leads(), executor);
      selection_.converged = found.empty() && !remainder;
      selection_.drop(std::move(remainder ? remainder->groups : found), copies_);
      if (remainder) bulk.restart(remainder->kept, remainder->longest, executor);
    }
  }

 private:
  Selection& selection_;
  const Copies& copies_;
  ColumnSearch columns_;
  DirectionSearch directions_;
};

/// The gross filter's rows, or the strict one's if the gate accepts them.
Selection select_rows(Bulk start, const Steps& steps, const Copies& copies, Executor& executor) {
  Selection selection{std::move(start)};
  Filter filter(selection, copies);
  filter.run(executor, [] { return true; });
  if (!steps.strict || !selection.converged) return selection;
  if (steps.has_gate && !could_accept(selection.bulk)) return selection;

  Selection gross = selection;
  selection.bulk.adopt(*steps.strict, executor);
  std::optional<double> before;
  bool is_hopeless = false;
  filter.run(executor, [&] {
    if (!steps.has_gate || selection.rounds.size() == gross.rounds.size()) return true;
    const double now = skewness_score(selection.bulk, true, executor);
    if (now > kHopeless)
      is_hopeless =
          now > kLeastFall * (before ? *before : skewness_score(gross.bulk, true, executor));
    before = now;
    return !is_hopeless;
  });
  if (steps.has_gate && (is_hopeless || !is_worth_it(selection, gross.bulk, executor)))
    return gross;
  return selection;
}

AdaptiveOutcome learn_in(const ColumnProfiles& profiles, IndexSpan sample, const Copies& copies,
                         const AdaptiveSettings& settings, Executor& executor) {
  const Steps steps(settings.kind);
  const Selection selection = select_rows(
      Bulk(profiles, sample, settings.population, steps.gross, executor), steps, copies, executor);
  AdaptiveOutcome outcome = outcome_of(selection, copies, settings.wants_scores, executor);
  if (!settings.wants_rule_alone) {
    outcome.kept = selection.bulk.kept_moments(executor);
    outcome.has_lost_rank = has_lost_rank(selection.bulk, outcome.kept, executor);
  }
  return outcome;
}

/// The same as `learn_rule`, for a sample in its canonical order.
AdaptiveOutcome learn_ordered(const Rows& rows, IndexSpan sample, const Copies& copies,
                              const AdaptiveSettings& settings, Executor& executor) {
  const auto learn_scaled_by = [&](IndexSpan typical) {
    ColumnProfiles profiles = profile_columns(rows, typical, settings.epsilon, executor);
    for (const Index j : settings.rare_columns) profiles.is_fixed(j) = false;
    if (settings.least_jitter.size() > 0) profiles.raise_jitter(settings.least_jitter);
    return learn_in(profiles, sample, copies, settings, executor);
  };
  AdaptiveOutcome outcome = learn_scaled_by(sample);
  if (settings.wants_rule_alone) return outcome;
  // If giant rows set a sparse column's scale, the kept rows set it afresh.
  Indices kept;
  for (Index i = 0; i < std::ssize(sample); ++i) {
    if (outcome.reasons[i] == Reason::Kept) kept.push_back(sample[i]);
  }
  if (underflows(rows, kept, outcome.kept.gram, executor)) return learn_scaled_by(kept);
  return outcome;
}

}  // namespace

AdaptiveOutcome learn_rule(const Rows& rows, IndexSpan sample,
                           std::span<const std::uint64_t> hashes, const AdaptiveSettings& settings,
                           Executor& executor) {
  // Even a fit that ends with its first search takes this many flops a value.
  executor.foresee(450.0 * sample.size() * rows.columns);
  const Indices order = canonical_order(rows, sample, hashes, executor);
  Indices ordered;
  std::vector<std::uint64_t> ordered_hashes;
  for (const Index i : order) {
    ordered.push_back(sample[i]);
    ordered_hashes.push_back(hashes[i]);
  }
  AdaptiveOutcome outcome =
      learn_ordered(rows, ordered, Copies(ordered_hashes), settings, executor);
  const auto put_back = [&](auto& by_position) {
    const auto by_rank = by_position;
    for (Index k = 0; k < std::ssize(by_rank); ++k) by_position[order[k]] = by_rank[k];
  };
  put_back(outcome.reasons);
  put_back(outcome.scores);
  put_back(outcome.direction_index);
  put_back(outcome.may_be_good);
  return outcome;
}

}  // namespace robcov
