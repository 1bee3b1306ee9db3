#include "adaptive/bulk/clump.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/bulk/constants.hpp"
#include "adaptive/cuts/null_laws.hpp"
#include "base/random.hpp"

namespace robcov {

Indices find_clump(const WhitenedSample& whitened, const Mask& kept, double dimension) {
  const Indices positions = positions_of(kept), probes = spread_among(positions, kBlockRows);
  const Index count = std::ssize(probes);
  if (count == 0) return {};
  FloatVector norms(count);
  for (Index k = 0; k < count; ++k) norms(k) = whitened.norms(probes[k]);
  FloatVector sorted = norms;
  std::nth_element(sorted.data(), sorted.data() + count / 2, sorted.data() + count);
  // A difference of two rows is as long as two of them. They are close if it is half the usual
  // length at most, and in the lower tail of the Gaussian's.
  const auto quantile = [&](double score) {
    return log_f_quantile(score, std::max(dimension, 1.0), kEndlessDof);
  };
  const auto close = static_cast<float>(
      2 * sorted(count / 2) *
      std::min(std::exp(quantile(-kEdge) - quantile(0)), std::pow(kGapRatio, -2)));

  const FloatMatrix twice = inner_products(whitened.rows, probes, 2, count);
  const auto neighbours = [&](Index k, float limit) {
    int found = 0;
    for (Index j = 0; j < count; ++j) found += norms(k) + norms(j) - twice(k, j) < limit;
    return found;
  };
  Index best = 0;
  int most = 0;
  for (Index k = 0; k < count; ++k) {
    if (const int found = neighbours(k, close); found > most)
      std::tie(best, most) = std::pair(k, found);
  }
  // The middle of a heavy-tailed law is dense too, but has no rim.
  if (most < kFewestTies + kClumpShare * count ||
      neighbours(best, kGapRatio * close) > kClumpRim * most)
    return {};
  const Index densest = probes[best];
  return indices_where(positions, [&](Index i) {
    return (whitened.rows.row(i) - whitened.rows.row(densest)).squaredNorm() < close;
  });
}

}  // namespace robcov
