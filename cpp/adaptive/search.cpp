#include "adaptive/search.hpp"

#include <algorithm>
#include <bit>

#include "adaptive/growth.hpp"

namespace robcov {
namespace {

/// A search looks for groups at the start, after kEarlySteps, and at its end. Starts come in fours.
struct Effort {
  Index starts, suspects;
};
constexpr int kEarlySteps = 3, kMostSteps = 9;
// Lanes that the data's own shapes have not taken wander for a while before a faint group catches
// one, even in few dimensions.
constexpr int kFewestFreeSteps = 7;
constexpr double kSaturated = 0.5;
constexpr Effort kUsualEffort{12, 8};
// In few dimensions and with many rows, some start is near any direction, and noise is low. In a
// small sample, groups have been grown row by row already. Such a search ends early.
constexpr Effort kLightEffort{8, 4};
constexpr Index kFewColumns = 12, kAmpleRowsPerColumn = 60;
constexpr Index kManyStarts = 64;
// Dropping a group moves few of so many lanes, and those not far. A search of few starts is never
// resumed, since it takes new starts for it to come to every group.
constexpr int kResumedSteps = 2;
// No search can tell a group from chance in fewer rows.
constexpr Index kFewestSearchedRows = 8;

/// A start's cosine with a direction is near 1 / sqrt(d), and a step multiplies it.
int steps_for(Index d) { return std::min<int>(std::bit_width(static_cast<size_t>(d)), kMostSteps); }

}  // namespace

Pursuit GroupSearch::start(const Mask& expelled, Index count, bool thorough, Executor& executor) {
  executor.announce("searching for groups");
  const Whitened& whitened = bulk_.whitened();
  // Dropping a group changes few directions, so the other rows' ranks serve once more.
  if (thorough || searches_++ % 2 == 0)
    anchors_ = rank_by_inner_products(whitened, random_, executor);
  count = std::min(count, round_up(whitened.columns() + 2, 4));
  const Mask far = !bulk_.kept() && !expelled;
  return {members_,
          choose_starts(bulk_, members_, far, anchors_, count, thorough, random_, executor),
          executor};
}

std::vector<Group> GroupSearch::find(const Mask& expelled, const Terms& terms, Executor& executor) {
  const Whitened& whitened = bulk_.whitened();
  const Index kept = bulk_.count(), d = whitened.columns();
  if (kept < kFewestSearchedRows) return {};
  members_.assign(whitened, executor);
  std::vector<Group> groups;
  const auto examine = [&](const std::vector<Projection>& suspects) {
    for (Group& group : finder_.refine(suspects, terms, executor))
      groups.push_back(std::move(group));
    groups = worst_first(std::move(groups));
  };
  if (kept <= kMostGrownRows) examine(grow_group(bulk_, members_, executor));
  if (!groups.empty()) return groups;

  if (thorough_) {
    executor.announce("searching for groups");
    thorough_->resume(executor);
    for (int step = 0; step < kResumedSteps; ++step) thorough_->step(executor);
    examine(thorough_->suspects(2 * kManyStarts, executor));
    return groups;
  }
  const bool is_light =
      (d <= kFewColumns && kept >= kAmpleRowsPerColumn * d) || kept <= kMostGrownRows;
  const Effort& effort = is_light ? kLightEffort : kUsualEffort;
  int last = is_light ? kEarlySteps : std::max(steps_for(d), kEarlySteps);
  Pursuit pursuit = start(expelled, effort.starts, false, executor);
  for (int steps = 0; steps <= last; ++steps) {
    if (steps > 0) pursuit.step(executor);
    if (steps != 0 && steps != kEarlySteps && steps != last) continue;
    examine(pursuit.suspects(effort.suspects, executor));
    if (!groups.empty() && groups.front().cut.is_detached) break;
    if (steps == kEarlySteps && !is_light && pursuit.saturation() <= kSaturated)
      last = std::max(last, kFewestFreeSteps);
  }
  if (!groups.empty() || pursuit.saturation() <= kSaturated || bulk_.dimension() <= kFewColumns)
    return groups;
  // Most lanes are taken, so a group may be in one that was not examined, or may have got none.
  const Index lanes = 2 * effort.starts;
  if (bulk_.dimension() <= lanes) {
    examine(pursuit.suspects(lanes, executor));
    return groups;
  }
  thorough_.emplace(start(expelled, kManyStarts, true, executor));
  std::vector<Projection> suspects = thorough_->suspects(kManyStarts, executor);
  for (int step = 0; step < steps_for(d); ++step) thorough_->step(executor);
  for (Projection& late : thorough_->suspects(2 * kManyStarts, executor))
    suspects.push_back(std::move(late));
  examine(suspects);
  return groups;
}

}  // namespace robcov
