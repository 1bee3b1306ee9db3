#include "adaptive/cuts/ceiling.hpp"

#include <cmath>
#include <utility>

namespace robcov {
namespace {

/// K(s) / K(0). Infinite where no core would be left.
double rise(double share) {
  return std::pow(std::max(1 - share / (1 - kCoreShare), 0.0), -kCeilingRise);
}

/// The core that allows the line the least mean square.
struct Strictest {
  LevelRange core;
  double allowed;
};

/// Among the cores of this `sample` that allow less than `most`. It is the whole line if none does.
Strictest strictest_core(const Line& line, Index sample, double height, double dropped_share,
                         double most) {
  const PrefixSums& sums = line.sums();
  const Index size = line.rows();
  const double least_square =
      sample == line.sample() ? line.core_mean_square() : line.mean_square_of(core_size(sample));
  Strictest found{sums.all(), most};
  LevelRange core = sums.all(), inner = sums.inward(core);
  // The ceiling only rises as the cores shrink, so an old one rules most of them out.
  double ceiling = height;
  if (least_square * ceiling >= most) return found;
  for (Index count = size; count >= core_size(sample); count -= 1 + (size - count) / kCoreSteps) {
    // Equal values stay together.
    if (sums.rows(inner) < count) continue;
    while (sums.rows(inner) >= count) core = std::exchange(inner, sums.inward(inner));
    if (line.mean_square(core) * ceiling >= found.allowed) continue;
    const double share = 1.0 * (size - sums.rows(core)) / sample;
    ceiling =
        std::max(height + kCeiling * (rise(share) - 1), kCeiling * rise(dropped_share + share));
    if (least_square * ceiling >= found.allowed) break;
    const double allowed = line.mean_square(core) * ceiling;
    if (allowed < found.allowed) found = {core, allowed};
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

Cut cut_to(const Line& line, const Strictest& limit) {
  const auto holding = [&](LevelRange range) {
    const float reach = std::midpoint(line.sums().reach(range), line.sums().next(range));
    return Interval{line.center() - reach, line.center() + reach};
  };
  return {.kept = holding(fitting_levels(line, limit)),
          .reference = holding(limit.core),
          .variance_ratio = line.mean_square() / line.mean_square(limit.core),
          .excess = line.mean_square() / limit.allowed};
}

}  // namespace

std::optional<Cut> ceiling_cut(const Line& line, double height, double dropped_share) {
  if (line.rows() <= core_size(line.sample())) return std::nullopt;
  const Strictest limit =
      strictest_core(line, line.sample(), height, dropped_share, line.mean_square());
  if (limit.core == line.sums().all()) return std::nullopt;
  return cut_to(line, limit);
}

std::optional<Cut> unspared_cut(const Line& line, double height, double dropped_share) {
  if (dropped_share == 0) return std::nullopt;
  const Strictest limit =
      strictest_core(line, line.rows(), height, 0, line.mean_square() / kGapRatio);
  if (limit.core == line.sums().all() || ceiling_cut(line, height, dropped_share))
    return std::nullopt;
  return cut_to(line, limit);
}

}  // namespace robcov
