#include "adaptive/search/greedy_subset.hpp"

#include <cmath>
#include <utility>

#include "adaptive/bulk/constants.hpp"
#include "adaptive/cuts/null_laws.hpp"
#include "adaptive/search/constants.hpp"
#include "base/sort.hpp"
#include "linalg/reductions.hpp"

namespace robcov {
namespace {

/// With the hat matrix H of the kept rows, a subset of k rows with the indicator g has
/// 1 - 1 / (variance ratio) = g^T H g / (k (1 - k / n)).
struct Paths {
  MatrixOf<Index> places;  // for each path, its rows in the order that they joined
  FloatMatrix totals;      // g^T H g of the first k of them
};

/// Rows whose inner products with the others are largest for their own length come first.
Indices seeds_of(const FloatMatrix& twice_hat) {
  FloatVector sums(twice_hat.rows());
  for (Index i = 0; i < sums.size(); ++i) {
    const float square = twice_hat(i, i) * twice_hat(i, i);
    sums(i) =
        twice_hat.row(i).cwiseAbs2().squaredNorm() / (square + 4 * kLeastLength * kLeastLength) -
        square;
  }
  Indices order = descending_order(sums);
  order.resize(std::min(kSeedBudget / sums.size(), sums.size()));
  return order;
}

/// Row i would add H_ii + 2 sum of H_ij over the subset's j. One that has joined adds -kHuge.
Paths grow(FloatMatrix twice_hat, Index largest) {
  // A few paths grow side by side, so that the CPU can work on one while another waits. Gain: 1%.
  constexpr Index kAtOnce = 4;
  static_assert(kMostGreedyRows <= kMostPlaces);
  const Index n = twice_hat.rows(), width = twice_hat.cols();
  const Indices seeds = seeds_of(twice_hat);
  Eigen::RowVectorXf own = Eigen::RowVectorXf::Constant(width, -kHuge);
  for (Index i = 0; i < n; ++i) own(i) = std::exchange(twice_hat(i, i), -kHuge) / 2;

  const Index count = std::ssize(seeds);
  Paths paths{MatrixOf<Index>(count, largest + 1), FloatMatrix::Zero(count, largest + 1)};
  FloatMatrix increases(kAtOnce, width);
  for (Index first = 0; first < count; first += kAtOnce) {
    const Index end = std::min(first + kAtOnce, count);
    for (Index s = first; s < end; ++s) {
      increases.row(s - first) = own;
      paths.places(s, 0) = seeds[s];
    }
    for (Index size = 1; size <= largest; ++size) {
      for (Index s = first; s < end; ++s) {
        const Index row = paths.places(s, size - 1);
        float* const sums = &increases(s - first, 0);
        paths.totals(s, size) = paths.totals(s, size - 1) + sums[row];
        paths.places(s, size) =
            std::min(add_and_find_largest(sums, &twice_hat(row, 0), width), n - 1);
      }
    }
  }
  return paths;
}

/// The places of the subset with the largest surprisal, if that is positive.
IndexSpan least_likely(const Paths& paths, Index n, double dimension) {
  IndexSpan chosen;
  double most = 0, log_subsets = std::log(n);
  for (Index size = 2; size < paths.totals.cols(); ++size) {
    log_subsets += std::log((n - size + 1.0) / size);
    Index best = 0;
    for (Index s = 1; s < paths.totals.rows(); ++s)
      best = paths.totals(s, size) > paths.totals(best, size) ? s : best;
    const double share = paths.totals(best, size) / (size * (1 - 1.0 * size / n));
    const double value =
        surprisal(n, dimension, 1 / std::max<double>(1 - share, kLeastSlack), log_subsets);
    if (!(value > most)) continue;
    most = value;
    chosen = IndexSpan(&paths.places(best, 0), size);
  }
  return chosen;
}

}  // namespace

std::vector<Candidate> greedy_subset(const Bulk& bulk, const WhitenedBulk& kept,
                                     Executor& executor) {
  const FloatMatrix& whitened = bulk.whitened().rows;
  const Index n = kept.count();
  const Paths paths =
      grow(inner_products(whitened, kept.positions, 2.0F / n, round_up(n, kLanes<float>)),
           static_cast<Index>((1 - kCoreShare) * n));
  const IndexSpan subset = least_likely(paths, n, bulk.dimension());
  if (subset.empty()) return {};
  FloatMatrix direction = FloatMatrix::Zero(1, whitened.cols()), values(1, n);
  for (const Index place : subset)
    direction.row(0) += whitened.row(kept.positions[place]) * (1.0F / n);
  kept.packed.project(direction, values, executor);
  return {{direction.row(0), values.row(0)}};
}

}  // namespace robcov
