#include "adaptive/search/direction_search.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "adaptive/bulk/clump.hpp"
#include "adaptive/cuts/null_laws.hpp"
#include "adaptive/search/greedy_subset.hpp"
#include "adaptive/search/principal_search.hpp"

namespace robcov {
namespace {

/// A start's cosine with a direction is near 1 / sqrt(d), and a step multiplies it.
int steps_for(Index d) { return std::min<int>(std::bit_width(static_cast<size_t>(d)), kMostSteps); }

}  // namespace

std::vector<Group> DirectionSearch::find(Executor& executor) {
  if (bulk_.count() < kFewestSearchedRows) return {};
  if (positions_of(bulk_.kept()) == kept_.positions) return {};

  executor.announce("searching for groups");
  leads_.clear();
  twin_chance_.reset();
  spared_.clear();
  const bool first = !has_ample_rows(bulk_);
  if (first) judge(principal_groups(bulk_, executor), executor);
  kept_.assign(bulk_, executor);
  if (found_.empty() || !found_.front().cut.is_detached) {
    std::vector<Group> principal = std::exchange(found_, {});
    if (kept_.count() <= kMostGreedyRows) examine(greedy_subset(bulk_, kept_, executor), executor);
    if (found_.empty()) thorough_ ? resume_from_many(executor) : search_from_few(executor);
    if (found_.empty()) found_ = std::move(principal);
  }
  if (found_.empty() && !first) judge(principal_groups(bulk_, executor), executor);
  return std::exchange(found_, {});
}

std::vector<Group> DirectionSearch::reconsider(Executor& executor) {
  judge(std::exchange(spared_, {}), executor);
  return std::exchange(found_, {});
}

void DirectionSearch::search_from_few(Executor& executor) {
  const Index rows = kept_.count(), d = kept_.packed.dimension();
  const bool is_plain = d <= kFewColumns && rows >= kAmpleRowsPerColumn * d;
  const bool is_light = is_plain || rows <= kMostGreedyRows;
  const Effort& effort = is_light ? kLightEffort : kUsualEffort;
  // Dropping a group changes few directions, so the other rows' order serves twice. Gain: 2%, and
  // 4% on the large sets.
  if (searches_++ % 2 == 0)
    leading_rows_ = order_by_inner_products(bulk_, kept_, random_, executor);
  FastIca ica = start(effort.starts, false, executor);
  int last = is_light ? kEarlySteps : std::max(steps_for(d), kEarlySteps);
  for (int steps = 0; steps <= last; ++steps) {
    if (steps > 0) ica.step(executor);
    if (steps != 0 && steps != kEarlySteps && steps != last) continue;
    examine(ica.candidates(effort.candidates, executor), executor);
    if (!found_.empty() && found_.front().cut.is_detached) break;
    if (steps == kEarlySteps && !is_light && ica.saturation() <= kSaturated)
      last = std::max(last, kFewestFreeSteps);
  }
  leads_ = ica.leads();
  if (!found_.empty() || ica.saturation() <= kSaturated || bulk_.dimension() <= kFewColumns) return;
  // Most components are taken, so a group may be in one that was not examined, or may have got
  // none.
  const Index components = 2 * effort.starts;
  if (bulk_.dimension() > components) return search_from_many(executor);
  examine(ica.candidates(components, executor), executor);
}

void DirectionSearch::search_from_many(Executor& executor) {
  leading_rows_ = order_by_inner_products(bulk_, kept_, random_, executor);
  thorough_.emplace(start(kManyStarts, true, executor));
  std::vector<Candidate> candidates = thorough_->candidates(kManyStarts, executor);
  for (int step = 0; step < steps_for(kept_.packed.dimension()); ++step) thorough_->step(executor);
  for (Candidate& late : thorough_->candidates(2 * kManyStarts, executor))
    candidates.push_back(std::move(late));
  examine(candidates, executor);
}

// Gain over starting afresh: 2%, and 6% on the large sets.
void DirectionSearch::resume_from_many(Executor& executor) {
  thorough_->resume(executor);
  for (int step = 0; step < kResumedSteps; ++step) thorough_->step(executor);
  examine(thorough_->candidates(2 * kManyStarts, executor), executor);
}

FastIca DirectionSearch::start(Index count, bool is_thorough, Executor& executor) {
  // Few dimensions have room for few starts: one for each, and two more.
  count = std::min(count, round_up(kept_.packed.dimension() + 2, kStartBlock));
  // A thorough search leaves half of them to chance, lest a few groups supply them all.
  const Index spread_count = is_thorough ? count / 2 : 0;
  return {kept_, choose_starts(bulk_, kept_, leading_rows_, count, spread_count, executor),
          executor};
}

void DirectionSearch::examine(const std::vector<Candidate>& candidates, Executor& executor) {
  judge(refit(candidates, bulk_, kept_, executor), executor);
}

void DirectionSearch::judge(std::vector<Group> suspects, Executor& executor) {
  if (suspects.empty()) return;
  const Split split = Split::of(bulk_.kept());
  Limits limits = bulk_.limits();
  if (!limits.is_strict) {
    // Rows that have twins are worth fewer independent ones, of which a direction makes more.
    if (!twin_chance_)
      twin_chance_ = twin_chance(bulk_.whitened(), split.kept, bulk_.dimension(), executor);
    const double factor = scarcity_ratio(2 * *twin_chance_ * bulk_.dimension());
    limits.ceiling.height *= factor;
    limits.valley.height *= factor;
  }
  Mask fails(suspects.size());
  executor.run(fails.size(), 100.0 * bulk_.count() * fails.size(),
               [&](Index k, int) { fails(k) = suspects[k].test(split, bulk_.clump(), limits); });
  for (Index k = 0; k < fails.size(); ++k) {
    if (fails(k) || !bulk_.limits().is_strict)
      (fails(k) ? found_ : spared_).push_back(std::move(suspects[k]));
  }
  found_ = worst_first(std::move(found_));
}

}  // namespace robcov
