#include "estimate/nearest_centres.hpp"

#include <algorithm>

#include "linalg/products.hpp"

namespace robcov {

// The square is never negative, so a product gives every gap's lower bound, and few need more.
NearestCentres nearest_centres(const ConstView<double>& rows, const ConstView<double>& stretch,
                               IndexSpan own, const ConstView<double>& centres,
                               const Vector& offsets, Executor& executor) {
  constexpr Index kAtOnce = 16 * kPanelWidth<double>;  // their bounds stay in the cache
  const Index n = rows.rows(), d = rows.cols(), k = centres.rows();
  const Panels<double> right(Matrix(centres.transpose()));
  NearestCentres found{Indices(n), Vector::Constant(n, kInfinity)};
  const auto consider = [&](Index i, Index centre, double bound) {
    const double along = stretch.row(i).dot(centres.row(centre) - rows.row(i)),
                 gap = bound + along * along;
    if (centre == own[i] || !(gap < found.gaps(i))) return;
    found.centres[i] = centre;
    found.gaps(i) = gap;
  };
  executor.run(ceil_div(n, kBlockRows), 2.0 * n * k * (d + 8), [&](Index task, int) {
    const Index first = task * kBlockRows, size = std::min(kBlockRows, n - first);
    Matrix products(size, std::min(kAtOnce, k));
    for (Index start = 0; start < k; start += kAtOnce) {
      executor.checkpoint();
      const Index width = std::min(kAtOnce, k - start);
      multiply<double>(rows.middleRows(first, size), right, products.leftCols(width),
                       start / kPanelWidth<double>);
      for (Index i = first; i < first + size; ++i) {
        const double *const inner = &products(i - first, 0), *const offset = &offsets(start),
                            least = found.gaps(i);
        Index nearer = 0;
        for (Index j = 0; j < width; ++j) nearer += offset[j] - 2 * inner[j] < least;
        for (Index j = 0; nearer > 0 && j < width; ++j) {
          if (const double bound = offset[j] - 2 * inner[j]; bound < found.gaps(i))
            consider(i, start + j, bound);
        }
      }
    }
  });
  return found;
}

}  // namespace robcov
