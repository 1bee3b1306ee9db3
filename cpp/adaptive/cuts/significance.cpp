#include "adaptive/cuts/significance.hpp"

#include <algorithm>

#include "adaptive/cuts/null_laws.hpp"

namespace robcov {

bool is_significant(const Cut& cut, const LineValues& values, Multiplicity tried) {
  const double origin = std::clamp(0.0F, cut.reference.lower, cut.reference.upper),
               resolution = std::max(values.resolution, kFinestResolution);
  const auto [below, within, above] =
      sums_by_side(values.left_out, cut.reference, values.fitted, origin);
  const auto size = static_cast<Index>(below.count + above.count),
             n = size + static_cast<Index>(within.count);
  if (size == 0 || size == n) return false;

  const auto squares = [&](const PowerSums& part) {
    const double about_mean = part.second - part.first * part.first / std::max(part.count, 1.0);
    return std::max(about_mean, 0.0) + part.count * (resolution * resolution);
  };
  const double all = squares({1.0 * n, below.first + within.first + above.first,
                              below.second + within.second + above.second}),
               rest = squares(within);
  const double log_subsets = std::log(size * tried.lines) + log_choose(n, size),
               sides = (below.count > 0) + (above.count > 0);
  // Either the rows lie in a cluster on each side, or else each takes a degree of freedom of its
  // own.
  const double clustered =
      surprisal(n, tried.dimension + sides - 1, all / (rest + squares(below) + squares(above)),
                log_subsets + size * std::log(sides));
  const double diffuse = surprisal(n, tried.dimension + size - 1, all / rest, log_subsets);
  return std::max(clustered, diffuse) > kLeastSurprisal;
}

}  // namespace robcov
