#include "adaptive/cuts/ceiling.hpp"

#include <cmath>
#include <utility>

namespace robcov {
namespace {

/// The core that allows the line the least mean square.
struct Strictest {
  LevelRange core;
  double allowed;
};

/// It is the whole line if every core allows the mean square that the line has.
Strictest strictest_core(const Line& line, Ceiling ceiling, double room) {
  const PrefixSums& sums = line.sums();
  const Index size = line.rows();
  Strictest found{sums.all(), line.mean_square()};
  LevelRange core = sums.all(), inner = sums.inward(core);
  const double gone = line.share_outside(core);
  const auto at = [&](double share) {
    return std::max(ceiling.at(share), room + ceiling.at(share - gone));
  };
  // The ceiling only rises as the cores shrink, so an old one rules most of them out.
  double ratio = at(gone);
  for (Index count = size; count >= core_size(line.sample());
       count -= 1 + (size - count) / kCoreSteps) {
    if (line.core_mean_square() * ratio >= found.allowed) break;
    // Equal values stay together.
    if (sums.rows(inner) < count) continue;
    while (sums.rows(inner) >= count) core = std::exchange(inner, sums.inward(inner));
    if (line.mean_square(core) * ratio >= found.allowed) continue;
    ratio = at(line.share_outside(core));
    if (const double allowed = line.mean_square(core) * ratio; allowed < found.allowed)
      found = {core, allowed};
  }
  return found;
}

/// The most levels that fit under the ceiling, without a part of a cluster that stands apart: to
/// keep that would be arbitrary.
LevelRange fitting_levels(const Line& line, const Strictest& limit) {
  const PrefixSums& sums = line.sums();
  LevelRange fits = sums.inward(sums.all());
  while (fits != limit.core && line.mean_square(fits) > kUndercut * limit.allowed)
    fits = sums.inward(fits);
  for (LevelRange range = fits; sums.rows(range) >= sums.rows(limit.core);
       range = sums.inward(range)) {
    if (sums.next(range) > kGapRatio * (sums.reach(range) + line.resolution())) return range;
  }
  return fits;
}

}  // namespace

std::optional<Cut> ceiling_cut(const Line& line, Ceiling ceiling, double room) {
  const Strictest limit = strictest_core(line, ceiling, room);
  if (limit.core == line.sums().all()) return std::nullopt;
  const auto holding = [&](LevelRange range) {
    const float reach = std::midpoint(line.sums().reach(range), line.sums().next(range));
    return Interval{line.center() - reach, line.center() + reach};
  };
  return Cut{.kept = holding(fitting_levels(line, limit)),
             .reference = holding(limit.core),
             .variance_ratio = line.mean_square() / line.mean_square(limit.core),
             .excess = line.mean_square() / limit.allowed};
}

}  // namespace robcov
