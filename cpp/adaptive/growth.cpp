#include "adaptive/growth.hpp"

#include <cmath>
#include <tuple>
#include <utility>

#include "adaptive/chance.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

// Rows times seeds. With more rows, the pursuit can do more of the work.
constexpr Index kSeedBudget = 6400;
constexpr float kTaken = -1e30F;
// A few paths grow side by side, so that the CPU can work on one while another waits.
constexpr Index kPathsAtOnce = 4;

/// Adds `row` to `sums`, and gives the place of the largest.
Index add_and_find_largest(float* sums, const float* row, Index size) {
  const float most = (Eigen::ArrayXf::Map(sums, size) += Eigen::ArrayXf::Map(row, size)).maxCoeff();
  int place = 0;
  for (int i = 0; i < static_cast<int>(size); ++i) place = std::max(place, sums[i] == most ? i : 0);
  return place;
}

/// Twice the hat matrix H of the members, and then zeros up to `width`. For a group with indicator
/// g of size k, 1 - 1 / gain = g^T H g / (k (1 - k / n)).
FloatMatrix twice_hat(const Whitened& whitened, Index width) {
  constexpr Index kStrip = kBlockRows / 2;
  static_assert(kStrip % kPanelWidth<float> == 0);
  const IndexSpan members = whitened.members();
  const Index n = std::ssize(members), d = whitened.columns();
  Panels<float> columns;
  columns.reshape(d, n);
  columns.fill_transposed(whitened.matrix(), members);
  FloatMatrix twice(n, width), rows(kStrip, d);
  for (Index top = 0; top < n; top += kStrip) {
    const Index count = std::min(kStrip, n - top);
    for (Index i = 0; i < count; ++i) {
      rows.row(i) = whitened.matrix().row(members[top + i]) * (2.0F / n);
      std::fill_n(&twice(top + i, 0) + n, width - n, 0.0F);
    }
    multiply<float>(rows.topRows(count), columns, twice.block(top, 0, count, top + count));
    mirror_rows(twice, top, top + count);
  }
  return twice;
}

}  // namespace

std::vector<Projection> grow_group(const Bulk& bulk, const Members& members, Executor& executor) {
  const Index n = members.count(), width = round_up(n, kLanes<float>);
  const auto largest = static_cast<Index>((1 - kCoreShare) * n);
  FloatMatrix twice = twice_hat(bulk.whitened(), width);
  Eigen::RowVectorXf own = Eigen::RowVectorXf::Constant(width, kTaken), merit(n);
  for (Index i = 0; i < n; ++i) {
    const float square = twice(i, i) * twice(i, i);
    merit(i) = twice.row(i).cwiseAbs2().squaredNorm() / (square + 4e-12F) - square;
    own(i) = std::exchange(twice(i, i), kTaken) / 2;
  }

  const Index seeds = std::min(kSeedBudget / n, n);
  const Indices order = descending_order(merit);
  // For each path, its rows and the g^T H g of those so far.
  MatrixOf<Index> paths(seeds, largest + 1);
  FloatMatrix totals = FloatMatrix::Zero(seeds, largest + 1);
  FloatMatrix increases(kPathsAtOnce, width);  // by the row that would join
  for (Index first = 0; first < seeds; first += kPathsAtOnce) {
    const Index end = std::min(first + kPathsAtOnce, seeds);
    for (Index s = first; s < end; ++s) {
      increases.row(s - first) = own;
      paths(s, 0) = order[s];
    }
    for (Index size = 1; size <= largest; ++size) {
      for (Index s = first; s < end; ++s) {
        const Index row = paths(s, size - 1);
        float* const sums = &increases(s - first, 0);
        totals(s, size) = totals(s, size - 1) + sums[row];
        paths(s, size) = std::min(add_and_find_largest(sums, &twice(row, 0), width), n - 1);
      }
    }
  }

  Index chosen = 0, holder = 0;
  double most = 0, log_subsets = std::log(n);
  for (Index size = 2; size <= largest; ++size) {
    log_subsets += std::log((n - size + 1.0) / size);
    Index record = 0;
    for (Index s = 1; s < seeds; ++s) record = totals(s, size) > totals(record, size) ? s : record;
    const double share = totals(record, size) / (size * (1 - 1.0 * size / n));
    const double value = surprise(n, bulk.dimension(), 1 / std::max(1 - share, 1e-6), log_subsets);
    if (value > most) std::tie(most, chosen, holder) = std::tuple(value, size, record);
  }
  if (chosen == 0) return {};
  FloatMatrix direction = FloatMatrix::Zero(1, members.dimension()), values(1, n);
  for (Index k = 0; k < chosen; ++k)
    direction.row(0) +=
        bulk.whitened().matrix().row(members.positions()[paths(holder, k)]) * (1.0F / n);
  members.project(direction, values, executor);
  return {{direction.row(0), values.row(0)}};
}

}  // namespace robcov
