#include "exact/peaks.hpp"

#include <cmath>

#include "base/cpu.hpp"
#include "exact/byte_screen.hpp"
#include "linalg/products.hpp"

namespace robcov {
namespace {

/// The sizes of the inner products in float32. It has ByteScreen's interface.
class FloatScreen {
 public:
  static constexpr int kPackets = kTilePackets;
  static constexpr Index kWidth = kPanelWidth<float>;

  FloatScreen(const RowWriter& write, Index rows, Index columns, Executor& executor) {
    packed_.reshape(columns, rows);
    executor.run(ceil_div(rows, kBlockRows), 30.0 * rows * columns, [&](Index task, int) {
      const Index first = task * kBlockRows;
      FloatMatrix block(std::min(kBlockRows, rows - first), columns);
      for (Index i = 0; i < block.rows(); ++i) write(first + i, block.data() + i * columns);
      packed_.fill_transposed(block, index_range(0, block.rows()), first);
    });
  }

  EIGEN_ALWAYS_INLINE Tile<float, kPackets> sizes(Index own, Index row, Index other) const {
    const float* left[kTileRows];
    for (int i = 0; i < kTileRows; ++i) left[i] = packed_.panel(own) + row + i;
    Tile<float, kPackets> tile(left, kWidth, packed_.panel(other), packed_.depth());
    tile.each([&](int i, int p) { tile.sum[i][p] = simd::pabs(tile.sum[i][p]); });
    return tile;
  }

 private:
  Panels<float> packed_;
};

/// Folds the products of panel `own` with a later panel, or with itself, into peaks. `row_peaks`
/// has one packet for each row of the panel, to be reduced by the caller.
template <typename Screen>
void fold_panels(const Screen& screen, Index own, Index other, float* row_peaks,
                 float* column_peaks) {
  using P = Packet<float>;
  constexpr Index lanes = kLanes<float>;
  for (Index row = 0; row < Screen::kWidth; row += kTileRows) {
    const auto tile = screen.sizes(own, row, other);
    if (own == other) {
      float sizes[kTileRows][Screen::kWidth];
      tile.each([&](int i, int p) { simd::pstoreu(&sizes[i][p * lanes], tile.sum[i][p]); });
      for (int i = 0; i < kTileRows; ++i) {
        sizes[i][row + i] = 0;
        for (Index j = 0; j < Screen::kWidth; ++j)
          column_peaks[j] = std::max(column_peaks[j], sizes[i][j]);
      }
      continue;
    }
    P by_column[Screen::kPackets], by_row;
    tile.each([&](int i, int p) {
      float *across = row_peaks + (row + i) * lanes, *down = column_peaks + p * lanes;
      by_row = simd::pmax(p == 0 ? simd::ploadu<P>(across) : by_row, tile.sum[i][p]);
      by_column[p] = simd::pmax(i == 0 ? simd::ploadu<P>(down) : by_column[p], tile.sum[i][p]);
      if (p == Screen::kPackets - 1) simd::pstoreu(across, by_row);
      if (i == kTileRows - 1) simd::pstoreu(down, by_column[p]);
    });
  }
}

template <typename Screen>
FloatVector fold_all(const RowWriter& write, Index columns, const Vector& lengths, double floor,
                     Executor& executor) {
  constexpr Index width = Screen::kWidth;
  constexpr Index group = kBlockRows / width;  // panels that one task keeps in the cache
  const Index m = lengths.size(), blocks = ceil_div(m, kBlockRows);
  const Screen screen(write, m, columns, executor);

  // A maximum does not depend on the order of its terms, so each worker may keep its own.
  std::vector<FloatVector> found(executor.threads());
  executor.run(blocks, 0.5 * m * m * columns, [&](Index task, int worker) {
    FloatVector& peaks = found[worker];
    if (peaks.size() == 0) peaks.setZero(blocks * kBlockRows);
    FloatMatrix row_peaks = FloatMatrix::Zero(kBlockRows, kLanes<float>);
    const Index first = task * group;
    for (Index other = first; other < ceil_div(m, width); ++other) {
      if (lengths(first * width) * lengths(other * width) <= floor) break;
      if (other % 256 == 255) executor.checkpoint();
      for (Index own = first; own < first + group && own <= other; ++own) {
        fold_panels(screen, own, other, &row_peaks((own - first) * width, 0),
                    &peaks(other * width));
      }
    }
    for (Index i = 0; i < kBlockRows; ++i) {
      float& peak = peaks(task * kBlockRows + i);
      peak = std::max(peak, simd::predux_max(simd::ploadu<Packet<float>>(&row_peaks(i, 0))));
    }
  });

  FloatVector peaks = FloatVector::Zero(m);
  for (const FloatVector& part : found) {
    for (Index i = 0; i < std::min(part.size(), m); ++i) peaks(i) = std::max(peaks(i), part(i));
  }
  return peaks;
}

/// Bytes pay for themselves from these sizes on, as long as their margin lets few rows through.
[[maybe_unused]] bool bytes_pay(Index columns, const Vector& lengths, double floor) {
  constexpr Index kFewestColumns = 32, kFewestRows = 256;
  constexpr double kWidestMargin = 0.2, kLongest = 1e3;
  return columns >= kFewestColumns && lengths.size() >= kFewestRows &&
         lengths(0) <= kLongest * floor &&
         2 * ByteRows::kUsualError * std::pow(lengths(lengths.size() / 2), 2) <=
             kWidestMargin * floor;
}

}  // namespace

FloatVector largest_inner_products(const RowWriter& write, Index columns, const Vector& lengths,
                                   double floor, Executor& executor) {
  if constexpr (!std::is_same_v<ByteSums, PortableByteSums>) {
    if (bytes_pay(columns, lengths, floor)) {
#ifdef ROBCOV_HAS_DOT_BYTE_SUMS
      if (has_dot_products())
        return fold_all<ByteScreen<DotByteSums>>(write, columns, lengths, floor, executor);
#endif
      return fold_all<ByteScreen<ByteSums>>(write, columns, lengths, floor, executor);
    }
  }
  return fold_all<FloatScreen>(write, columns, lengths, floor, executor);
}

}  // namespace robcov
