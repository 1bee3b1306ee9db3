#include "adaptive/cuts/line.hpp"

#include <cmath>

namespace robcov {

Line::Line(const Histogram& histogram, float center, double resolution)
    : sums_(histogram, center),
      resolution_(std::max(resolution, kFinestResolution)),
      sample_(histogram.sample()) {
  const Index core = std::min(core_size(sample_), rows());
  core_reach_ = sums_.reach_of(core);
  core_mean_square_ = mean_square_of(core, core_reach_);

  // Sigma clipping, from the core outwards: it grows until it holds every value within its own
  // edge.
  edge_ = static_cast<float>(kEdge * std::sqrt(core_mean_square_));
  for (Index inside = core;;) {
    const LevelRange range = sums_.within(edge_);
    if (sums_.rows(range) <= inside) break;
    inside = sums_.rows(range);
    edge_ = static_cast<float>(kEdge * std::sqrt(mean_square(range)));
  }
}

double Line::mean_square_of(Index count, float reach) const {
  // They take only as many rows of their outermost level as they need.
  const LevelRange inner = sums_.inward(sums_.within(reach));
  const double outermost = 1.0 * reach * reach * (count - sums_.rows(inner));
  return (sums_.squares(inner) + outermost) / count + resolution_ * resolution_;
}

}  // namespace robcov
