#include "adaptive/bulk/clump.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/bulk/constants.hpp"
#include "adaptive/cuts/null_laws.hpp"
#include "base/random.hpp"
#include "linalg/packed_rows.hpp"

namespace robcov {

namespace {

/// The squared distance within which two of these rows are close. Their difference is as long as
/// two rows. It must be half the usual length at most, and below the Gaussian's at this `score`.
float close_distance(FloatVector norms, double dimension, double score) {
  float* const median = norms.data() + norms.size() / 2;
  std::nth_element(norms.data(), median, norms.data() + norms.size());
  const auto quantile = [&](double z) {
    return log_f_quantile(z, std::max(dimension, 1.0), kEndlessDof);
  };
  return static_cast<float>(
      2 * *median * std::min(std::exp(quantile(score) - quantile(0)), std::pow(kGapRatio, -2)));
}

}  // namespace

Indices find_clump(const WhitenedSample& whitened, const Mask& kept, double dimension) {
  const Indices positions = positions_of(kept), probes = spread_among(positions, kBlockRows);
  const Index count = std::ssize(probes);
  if (count == 0) return {};
  const FloatVector norms = whitened.norms(probes);
  const float close = close_distance(norms, dimension, -kEdge);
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

double twin_chance(const WhitenedSample& whitened, IndexSpan kept, double dimension,
                   Executor& executor) {
  const Indices others = spread_among(kept, kTwinRows);
  const float close = close_distance(whitened.norms(others), dimension, kTwinScore);
  const Indices probes = spread_among(kept, kTwinProbes);
  PackedRows rows;
  rows.assign(whitened.rows, others, executor);
  FloatMatrix products(probes.size(), rows.width());
  rows.project(FloatMatrix(whitened.rows(probes, Eigen::placeholders::all)), products, executor);
  const Eigen::ArrayXf norms = whitened.norms(others);
  Indices twins;
  for (Index k = 0; const Index probe : probes) {
    const float *const inner = &products(k++, 0), own = whitened.norms(probe);
    int count = 0;
    for (Index i = 0; i < norms.size(); ++i)
      count += int{own + norms(i) - 2 * inner[i] < close} * (others[i] != probe);
    twins.push_back(count);
  }
  std::sort(twins.begin(), twins.end());
  return 1.0 * twins[twins.size() / 2] / others.size();
}

}  // namespace robcov
