#include "adaptive/growth.hpp"

#include <bit>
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
constexpr int kPlaceBits = 511;
static_assert(kMostGrownRows + kLanes<float> <= kPlaceBits);

constexpr auto kPlaces = [] {
  std::array<int, kPlaceBits + 1> places{};
  for (int i = 0; i <= kPlaceBits; ++i) places[i] = i;
  return places;
}();

/// Adds `row` to `sums`, and gives the place of the largest. Each sum is compared with its place in
/// its last bits, so that one vectorized maximum finds both.
Index add_and_find_largest(float* sums, const float* row, Index size) {
  const Floats leading = simd::pset1frombits<Floats>(static_cast<unsigned>(~kPlaceBits));
  const auto* const places = reinterpret_cast<const float*>(kPlaces.data());
  Floats largest = simd::pset1<Floats>(std::numeric_limits<float>::lowest());
  for (Index i = 0; i < size; i += kLanes<float>) {
    const Floats sum = simd::padd(simd::ploadu<Floats>(sums + i), simd::ploadu<Floats>(row + i));
    simd::pstoreu(sums + i, sum);
    largest =
        simd::pmax(largest, simd::por(simd::pand(sum, leading), simd::ploadu<Floats>(places + i)));
  }
  return std::bit_cast<int>(simd::predux_max(largest)) & kPlaceBits;
}

}  // namespace

std::vector<Projection> grow_group(const Bulk& bulk, const Members& members, Executor& executor) {
  const Index n = members.count(), width = round_up(n, kLanes<float>);
  const auto largest = static_cast<Index>((1 - kCoreShare) * n);
  const FloatMatrix rows =
      bulk.whitened().matrix()(RowSpan(bulk.whitened().members()), Eigen::placeholders::all) *
      (2.0F / n);
  // Twice the hat matrix H. For a group with indicator g of size k,
  // 1 - 1 / gain = g^T H g / (k (1 - k / n)).
  FloatMatrix twice(n, members.width());
  members.project(rows, twice, executor);
  Eigen::RowVectorXf own = Eigen::RowVectorXf::Constant(width, kTaken), merit(n);
  for (Index i = 0; i < n; ++i) {
    const float square = twice(i, i) * twice(i, i);
    merit(i) = twice.row(i).cwiseAbs2().squaredNorm() / (square + 4e-12F) - square;
    own(i) = std::exchange(twice(i, i), kTaken) / 2;
  }

  // The paths grow side by side, so that the CPU can work on one while another waits.
  const Index seeds = std::min(kSeedBudget / n, n);
  RowSet next = ranking(merit);
  MatrixOf<Index> paths(largest, seeds);
  FloatMatrix increases(seeds, width);  // of g^T H g, by the row that would join
  for (Index s = 0; s < seeds; ++s) increases.row(s) = own;
  std::vector<float> totals(seeds);
  Index chosen = 0, holder = 0;
  double most = 0, log_subsets = 0;
  for (Index size = 1; size <= largest; ++size) {
    for (Index s = 0; s < seeds; ++s) {
      const Index row = paths(size - 1, s) = next[s];
      totals[s] += increases(s, row);
      next[s] = std::min(add_and_find_largest(&increases(s, 0), &twice(row, 0), width), n - 1);
    }
    log_subsets += std::log((n - size + 1.0) / size);
    const auto record = std::max_element(totals.begin(), totals.end());
    const double gain = 1 / std::max(1 - *record / (size * (1 - 1.0 * size / n)), 1e-6);
    const double value = size > 1 ? surprise(n, bulk.dimension(), gain, log_subsets) : 0;
    if (value > most)
      std::tie(most, chosen, holder) = std::tuple(value, size, record - totals.begin());
  }
  if (chosen == 0) return {};
  FloatMatrix direction = FloatMatrix::Zero(1, rows.cols()), values(1, members.width());
  for (Index k = 0; k < chosen; ++k) direction.row(0) += rows.row(paths(k, holder)) / 2;
  members.project(direction, values, executor);
  return {{direction.row(0), values.row(0)}};
}

}  // namespace robcov
