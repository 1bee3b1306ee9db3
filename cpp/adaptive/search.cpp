#include "adaptive/search.hpp"

namespace robcov {
namespace {

// Multiples of 4, since a Pursuit takes lanes in eights.
constexpr Index kManyStarts = 64;

/// A quick search looks for groups after these numbers of steps. Most show within 3 steps.
struct Effort {
  Index starts, suspects;
  std::vector<int> looks;
};
const Effort kUsualEffort{12, 8, {0, 3, 9}};
// In few dimensions and with many rows, some start is near any direction, and noise is low.
const Effort kLightEffort{8, 4, {0, 3}};
constexpr Index kFewColumns = 12, kAmpleRowsPerColumn = 60;

constexpr int kThoroughSteps = 9;
// With more of its lanes taken, a quick search may have had none left for a group.
constexpr double kMostSaturation = 0.5;
// Up to this many rows, groups are also grown row by row, at a cost that is cubic in them.
constexpr Index kSmallSample = 300;
// No search can tell a group from chance in fewer rows.
constexpr Index kFewestRows = 8;

std::vector<Group> worst_first(std::vector<Group> groups) {
  std::ranges::stable_sort(groups, std::greater{}, [](const Group& group) {
    return std::pair(group.split.is_detached, group.split.gain);
  });
  return groups;
}

}  // namespace

Pursuit GroupSearch::start(const Mask& expelled, Index count, bool thorough, Executor& executor) {
  executor.announce("searching for groups");
  const Whitened& whitened = bulk_.whitened();
  // Dropping a group changes few directions, so the other rows' ranks serve once more.
  if (thorough || searches_++ % 2 == 0)
    anchors_ = rank_by_inner_products(whitened, random_, executor);
  count = std::min(count, round_up(whitened.columns() + 2, 4));
  const Mask far = !bulk_.kept() && !expelled;
  return {whitened, choose_starts(bulk_, far, anchors_, count, thorough, random_, executor),
          executor};
}

std::vector<Group> GroupSearch::quick(const Mask& expelled, Executor& executor) {
  const Index kept = bulk_.kept_moments().count;
  if (kept < kFewestRows) return {};
  if (kept <= kSmallSample) {
    std::vector<Group> groups = finder_.refine(finder_.grow(executor), executor);
    if (!groups.empty()) return groups;
  }
  const Index d = bulk_.whitened().columns();
  const Effort& effort =
      d <= kFewColumns && kept >= kAmpleRowsPerColumn * d ? kLightEffort : kUsualEffort;
  Pursuit pursuit = start(expelled, effort.starts, false, executor);
  int steps = 0;
  for (const int look : effort.looks) {
    for (; steps < look; ++steps) pursuit.step(executor);
    std::vector<Projection> suspects = pursuit.suspects(effort.suspects);
    std::vector<Group> groups = worst_first(finder_.refine(std::move(suspects), executor));
    if (!groups.empty() && (groups.front().split.is_detached || look == effort.looks.back()))
      return groups;
  }
  is_irregular_ = pursuit.saturation() > kMostSaturation;
  if (!is_irregular_ || bulk_.dimension() <= kFewColumns) return {};
  return thorough(expelled, executor);
}

std::vector<Group> GroupSearch::thorough(const Mask& expelled, Executor& executor) {
  if (bulk_.kept_moments().count < kFewestRows) return {};
  Pursuit pursuit = start(expelled, kManyStarts, true, executor);
  std::vector<Projection> suspects = pursuit.suspects(kManyStarts);
  for (int step = 0; step < kThoroughSteps; ++step) pursuit.step(executor);
  std::ranges::move(pursuit.suspects(2 * kManyStarts), std::back_inserter(suspects));
  return worst_first(finder_.refine(std::move(suspects), executor));
}

}  // namespace robcov
