#include "adaptive/search/whitened_bulk.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/search/constants.hpp"

namespace robcov {

void WhitenedBulk::assign(const Bulk& bulk, Executor& executor) {
  positions = positions_of(bulk.kept());
  packed.assign(bulk.whitened().rows, positions, executor);
  norms.setZero(packed.width());
  weights.setZero(packed.width());
  for (Index i = 0; i < count(); ++i) norms(i) = bulk.whitened().norms(positions[i]);

  std::vector<float> some;
  for (Index i = 0; i < count(); i += count() / kMedianRows + 1) some.push_back(norms(i));
  std::nth_element(some.begin(), some.begin() + some.size() / 2, some.end());
  median_norm = some[some.size() / 2];
  const float usual = median_norm + kFreeExcess;
  for (Index i = 0; i < count(); ++i)
    weights(i) = std::sqrt(usual / (norms(i) > usual ? norms(i) : usual));
}

}  // namespace robcov
