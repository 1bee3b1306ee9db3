#include "adaptive/bulk/whitened_sample.hpp"

#include "adaptive/bulk/constants.hpp"

namespace robcov {

void WhitenedSample::assign(const Rows& centered, IndexSpan sample, const RidgeWhitener& whitener,
                            Executor& executor) {
  rows.resize(std::ssize(sample), whitener.size());
  norms.resize(rows.rows());
  whitener.whiten(centered, sample, rows, executor, [&](Index first, Index size) {
    squared_norms(rows.middleRows(first, size), &norms(first));
    for (Index i = first; i < first + size; ++i) {
      if (norms(i) <= kLongestNorm) continue;
      norms(i) = kFloatInfinity;
      rows.row(i).setZero();
    }
  });
}

}  // namespace robcov
