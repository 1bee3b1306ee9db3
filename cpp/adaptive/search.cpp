#include "adaptive/search.hpp"

namespace robcov {
namespace {

/// A search looks for groups at the start, after kEarlySteps, and after `steps`. Starts come in
/// fours, since a Pursuit takes lanes in eights.
struct Effort {
  Index starts, suspects;
  int steps;
};
constexpr int kEarlySteps = 3;
constexpr Effort kUsualEffort{12, 8, 9};
// In few dimensions and with many rows, some start is near any direction, and noise is low. In a
// small sample, groups have been grown row by row already.
constexpr Effort kLightEffort{8, 4, kEarlySteps};
constexpr Index kFewColumns = 12, kAmpleRowsPerColumn = 60;
constexpr Index kManyStarts = 64;
// No search can tell a group from chance in fewer rows.
constexpr Index kFewestSearchedRows = 8;

}  // namespace

Pursuit GroupSearch::start(const Mask& expelled, Index count, bool thorough, Executor& executor) {
  executor.announce("searching for groups");
  const Whitened& whitened = bulk_.whitened();
  // Dropping a group changes few directions, so the other rows' ranks serve once more.
  if (thorough || searches_++ % 2 == 0)
    anchors_ = rank_by_inner_products(whitened, random_, executor);
  count = std::min(count, round_up(whitened.columns() + 2, 4));
  const Mask far = !bulk_.kept() && !expelled;
  return {whitened, choose_starts(bulk_, far, anchors_, count, thorough, random_), executor};
}

std::vector<Group> GroupSearch::find(const Mask& expelled, const Terms& terms, Executor& executor) {
  const Index kept = bulk_.count(), d = bulk_.whitened().columns();
  if (kept < kFewestSearchedRows) return {};
  std::vector<Group> groups;
  const auto examine = [&](std::vector<Projection> suspects) {
    for (Group& group : finder_.refine(std::move(suspects), terms, executor))
      groups.push_back(std::move(group));
    groups = worst_first(std::move(groups));
  };
  if (kept <= GroupFinder::kMostGrownRows) examine(finder_.grow(executor));
  if (!groups.empty()) return groups;

  const bool is_easy = d <= kFewColumns && kept >= kAmpleRowsPerColumn * d;
  const Effort& effort =
      is_easy || kept <= GroupFinder::kMostGrownRows ? kLightEffort : kUsualEffort;
  Pursuit pursuit = start(expelled, effort.starts, false, executor);
  for (int steps = 0; steps <= effort.steps; ++steps) {
    if (steps > 0) pursuit.step(executor);
    if (steps != 0 && steps != kEarlySteps && steps != effort.steps) continue;
    examine(pursuit.suspects(effort.suspects));
    if (!groups.empty() && groups.front().cut.is_detached) break;
  }
  // With most of its lanes taken, it may have had none left for a group.
  if (!groups.empty() || pursuit.saturation() <= 0.5 || bulk_.dimension() <= kFewColumns)
    return groups;

  Pursuit thorough = start(expelled, kManyStarts, true, executor);
  std::vector<Projection> suspects = thorough.suspects(kManyStarts);
  for (int step = 0; step < kUsualEffort.steps; ++step) thorough.step(executor);
  for (Projection& late : thorough.suspects(2 * kManyStarts)) suspects.push_back(std::move(late));
  examine(std::move(suspects));
  return groups;
}

}  // namespace robcov
