#include "adaptive/learn.hpp"

#include "adaptive/constants.hpp"
#include "adaptive/lost_rank.hpp"
#include "adaptive/search/direction_search.hpp"
#include "adaptive/search/principal_search.hpp"
#include "adaptive/search/remainder.hpp"
#include "linalg/scaling.hpp"

namespace robcov {
namespace {

/// It ends when no row is too long, no line is over its ceiling or has a valley, and the kept rows
/// are not plainly a Gaussian core and a remainder.
AdaptiveOutcome learn_in(const ColumnProfiles& profiles, IndexSpan sample, const Copies& copies,
                         const AdaptiveSettings& settings, Random& random, Executor& executor) {
  Bulk bulk(profiles, sample, settings.population, executor, settings.kind);
  ColumnSearch columns(bulk);
  PrincipalSearch principal(bulk);
  DirectionSearch directions(bulk, random);
  DroppedGroups dropped(bulk, copies);
  const auto leniency = [&] { return dropped.leniency(columns.irregularity()); };

  std::vector<AdaptiveRound> rounds;
  bool converged = false;
  while (!converged) {
    bulk.filter(dropped.rows(), executor);
    std::vector<Group> found = columns.find(leniency(), executor);
    if (std::ssize(rounds) == kMostRounds) break;
    std::optional<Remainder> remainder;
    if (settings.kind != BulkKind::Mixed) {
      principal.add_detached(found, leniency(), executor);
      if (found.empty()) found = directions.find(leniency(), executor);
      if (found.empty()) found = principal.find(leniency(), executor);
      if (found.empty()) remainder = find_remainder(bulk, directions.leads(), executor);
    }
    converged = found.empty() && !remainder;
    rounds.push_back(dropped.add(std::move(remainder ? remainder->groups : found), leniency()));
    if (remainder) bulk.restart(remainder->kept, remainder->longest, executor);
  }

  AdaptiveOutcome outcome =
      outcome_of(bulk, dropped, columns, copies, settings.wants_scores, executor);
  if (!settings.wants_rule_alone) {
    outcome.kept = bulk.kept_moments(executor);
    outcome.has_lost_rank = has_lost_rank(bulk, outcome.kept, executor);
  }
  outcome.has_direction_left_over = directions.is_left_over();
  outcome.converged = converged;
  outcome.rounds = std::move(rounds);
  // Either groups were kept since so many had gone, or they took a large share of the rows.
  outcome.is_mixture =
      dropped.groups().size() > 1 && (directions.kept_a_group() || dropped.are_large_and_many());
  return outcome;
}

}  // namespace

AdaptiveOutcome learn_rule(const Rows& rows, IndexSpan sample,
                           std::span<const std::uint64_t> hashes, const AdaptiveSettings& settings,
                           Executor& executor) {
  Random random(settings.seed);
  const Copies copies(hashes);
  // Even a fit that ends with its first search takes this many flops a value.
  executor.foresee(450.0 * sample.size() * rows.columns);
  const auto learn_scaled_by = [&](IndexSpan typical) {
    ColumnProfiles profiles = profile_columns(rows, typical, settings.epsilon, executor);
    for (const Index j : settings.rare_columns) profiles.is_fixed(j) = false;
    if (settings.least_jitter.size() > 0) profiles.raise_jitter(settings.least_jitter);
    return learn_in(profiles, sample, copies, settings, random, executor);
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

}  // namespace robcov
