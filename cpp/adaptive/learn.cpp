#include "adaptive/learn.hpp"

#include "adaptive/constants.hpp"
#include "adaptive/search/direction_search.hpp"
#include "linalg/scaling.hpp"

namespace robcov {
namespace {

/// It ends when no row is too long, and no column or direction is over its ceiling or has a valley.
AdaptiveOutcome learn_in(const ColumnProfiles& profiles, IndexSpan sample,
                         const AdaptiveSettings& settings, Random& random, Executor& executor) {
  Bulk bulk(profiles, sample, settings.population, executor);
  ColumnSearch columns(bulk);
  DirectionSearch directions(bulk, random);
  DroppedGroups dropped(bulk);
  const auto leniency = [&] { return dropped.leniency(columns.irregularity()); };

  std::vector<AdaptiveRound> rounds;
  for (;;) {
    bulk.filter(dropped.rows(), executor);
    std::vector<Group> found = columns.find(leniency(), executor);
    if (std::ssize(rounds) == kMostRounds) break;
    if (found.empty()) found = directions.find(leniency(), executor);
    rounds.push_back(dropped.add(std::move(found), leniency()));
    if (rounds.back().groups == 0) break;
  }

  AdaptiveOutcome outcome = outcome_of(bulk, dropped, columns, settings.wants_scores, executor);
  outcome.converged = rounds.back().groups == 0;
  outcome.rounds = std::move(rounds);
  // Either groups were kept since so many had gone, or they took a large share of the rows.
  outcome.is_mixture =
      dropped.groups().size() > 1 &&
      (directions.kept_a_group() || kRowsPerMixtureRow * dropped.taken() > std::ssize(sample));
  return outcome;
}

}  // namespace

AdaptiveOutcome learn_rule(const Rows& rows, IndexSpan sample, const AdaptiveSettings& settings,
                           Executor& executor) {
  Random random(settings.seed);
  // Even a fit that ends with its first search takes this many flops a value.
  executor.foresee(450.0 * sample.size() * rows.columns);
  const auto learn_scaled_by = [&](IndexSpan typical) {
    ColumnProfiles profiles = profile_columns(rows, typical, settings.epsilon, random, executor);
    for (const Index j : settings.rare_columns) profiles.is_fixed(j) = false;
    return learn_in(profiles, sample, settings, random, executor);
  };
  AdaptiveOutcome outcome = learn_scaled_by(sample);
  // If giant rows set a sparse column's scale, the kept rows set it afresh.
  Indices kept;
  for (Index i = 0; i < std::ssize(sample); ++i) {
    if (outcome.reasons[i] == Reason::Kept) kept.push_back(sample[i]);
  }
  if (underflows(rows, kept, outcome.kept.gram, executor)) return learn_scaled_by(kept);
  return outcome;
}

}  // namespace robcov
