#include "adaptive/cuts/line.hpp"

#include <cmath>

namespace robcov {

Line::Line(const Histogram& histogram, float center, double resolution)
    : sums_(histogram, center),
      resolution_(std::max(resolution, kFinestResolution)),
      sample_(histogram.sample()) {
  const Index core = std::min(core_size(sample_), rows());
  core_reach_ = sums_.reach_of(core);
  // The core takes only as many rows of its outermost level as it needs.
  const LevelRange inner = sums_.inward(sums_.within(core_reach_));
  const double outermost = 1.0 * core_reach_ * core_reach_ * (core - sums_.rows(inner));
  core_mean_square_ = (sums_.squares(inner) + outermost) / core + resolution_ * resolution_;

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

}  // namespace robcov
