#include "adaptive/cuts/valleys.hpp"

#include <cmath>
#include <utility>

#include "adaptive/cuts/tail_index.hpp"

namespace robcov {
namespace {

/// Of the cuts in one of the two valleys or in both, that with the largest excess.
std::optional<Cut> best_cut(const Line& line, Valley below, Valley above, ValleyDemand demand) {
  std::optional<Cut> best;
  for (const auto& [low, high] : {std::pair(below, above), {below, Valley{}}, {Valley{}, above}}) {
    if (std::isinf(low.distance) && std::isinf(high.distance)) continue;
    const LevelRange range = line.sums().within(low.distance, high.distance);
    const Index count = line.sums().rows(range);
    if (count < core_size(line.sample()) || count == line.rows()) continue;
    const double index = std::max(low.index, high.index),
                 ratio = line.mean_square() / line.mean_square(range),
                 share = 1.0 * (line.rows() - count) / line.sample();
    if (index > demand.most_index || ratio < demand.least_ratio) continue;
    const double doubt = demand.is_column ? 1 / (1 - 2 * share) : demand.heaviness,
                 excess = ratio / demand.ceiling.at(share) / std::pow(doubt, kShallowPower * index);
    if (excess <= (best ? best->excess : 1)) continue;
    const Interval kept{line.center() - low.distance, line.center() + high.distance};
    best = Cut{.kept = kept,
               .reference = kept,
               .variance_ratio = ratio,
               .excess = excess,
               .kind = Cut::Kind::Valley,
               .is_detached = index < kDetachedIndex};
  }
  return best;
}

}  // namespace

std::optional<Cut> valley_cut(const Line& line, ValleyDemand demand) {
  // Valleys lie in the tail, so no cut in one takes more variance than the whole tail has.
  if (line.tail_ratio() < std::max(demand.least_ratio, demand.ceiling.height)) return std::nullopt;
  const Valley below = deepest_valley(line, -1), above = deepest_valley(line, 1);
  if (auto cut = best_cut(line, below, above, demand)) return cut;
  // A few rows on each side may be evidence only together.
  const Valley both = deepest_valley(line, 0);
  return best_cut(line, both, both, demand);
}

std::optional<Cut> stray_cut(const Line& line, StrayLimit limit) {
  const PrefixSums& sums = line.sums();
  for (LevelRange range = sums.within(line.edge()); range != sums.all();) {
    const auto reach =
        static_cast<float>(std::max(limit.deviations * std::sqrt(line.mean_square(range)),
                                    1.0 * limit.ratio * sums.reach(range)));
    if (sums.next(range) > reach) return best_cut(line, {reach}, {reach}, {kStrayCeiling});
    // The reach only grows, so no level within it is a stray.
    range = sums.within(reach);
  }
  return std::nullopt;
}

}  // namespace robcov
