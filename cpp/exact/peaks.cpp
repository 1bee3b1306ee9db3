#include "exact/peaks.hpp"

#include <cmath>

#include "linalg/products.hpp"

namespace robcov {
namespace {

constexpr Index kPeakPanel = kPanelWidth<float>, kPeakLanes = kLanes<float>;

/// Folds the products of panel `own` with all later panels, or earlier rows of itself, into peaks.
/// `row_peaks` has one packet for each row of the panel, to be reduced by the caller.
void fold_panels(const Panels<float>& packed, Index own, Index other, float* row_peaks,
                 float* column_peaks) {
  using P = Packet<float>;
  for (Index row = 0; row < kPeakPanel; row += kTileRows) {
    const float* left[kTileRows];
    for (int i = 0; i < kTileRows; ++i) left[i] = packed.panel(own) + row + i;
    const Tile<float, kTilePackets> tile(left, kPeakPanel, packed.panel(other), packed.depth());
    if (own == other) {
      float inner[kTileRows][kPeakPanel];
      tile.each([&](int i, int p) { simd::pstoreu(&inner[i][p * kPeakLanes], tile.sum[i][p]); });
      for (int i = 0; i < kTileRows; ++i) {
        inner[i][row + i] = 0;
        for (Index j = 0; j < kPeakPanel; ++j) {
          column_peaks[j] = std::max(column_peaks[j], std::abs(inner[i][j]));
        }
      }
      continue;
    }
    P by_column[kTilePackets], by_row;
    tile.each([&](int i, int p) {
      float *across = row_peaks + (row + i) * kPeakLanes, *down = column_peaks + p * kPeakLanes;
      const P size = simd::pabs(tile.sum[i][p]);
      by_row = simd::pmax(p == 0 ? simd::ploadu<P>(across) : by_row, size);
      by_column[p] = simd::pmax(i == 0 ? simd::ploadu<P>(down) : by_column[p], size);
      if (p == kTilePackets - 1) simd::pstoreu(across, by_row);
      if (i == kTileRows - 1) simd::pstoreu(down, by_column[p]);
    });
  }
}

}  // namespace

Eigen::VectorXf largest_inner_products(const MatrixOf<float>& rows, const Vector& lengths,
                                       double floor, Executor& executor) {
  constexpr Index kGroup = kBlockRows / kPeakPanel;  // panels that one task keeps in the cache
  const Index m = rows.rows(), blocks = ceil_div(m, kBlockRows);
  Panels<float> packed;
  packed.reshape(rows.cols(), m);
  executor.run(blocks, 30.0 * rows.size(), [&](Index task, int) {
    const Index first = task * kBlockRows;
    packed.fill_transposed(rows.middleRows(first, std::min(kBlockRows, m - first)), first);
  });

  // A maximum does not depend on the order of its terms, so each worker may keep its own.
  std::vector<Eigen::VectorXf> found(executor.threads());
  executor.run(blocks, 0.5 * m * rows.size(), [&](Index task, int worker) {
    Eigen::VectorXf& peaks = found[worker];
    if (peaks.size() == 0) peaks.setZero(blocks * kBlockRows);
    MatrixOf<float> row_peaks = MatrixOf<float>::Zero(kBlockRows, kPeakLanes);
    const Index first = task * kGroup;
    for (Index other = first; other < packed.count(); ++other) {
      if (lengths(first * kPeakPanel) * lengths(other * kPeakPanel) <= floor) break;
      if (other % 256 == 255) executor.checkpoint();
      for (Index own = first; own < first + kGroup && own <= other; ++own) {
        fold_panels(packed, own, other, &row_peaks((own - first) * kPeakPanel, 0),
                    &peaks(other * kPeakPanel));
      }
    }
    auto own_peaks = peaks.segment(task * kBlockRows, kBlockRows);
    own_peaks = own_peaks.cwiseMax(row_peaks.rowwise().maxCoeff());
  });

  Eigen::VectorXf peaks = Eigen::VectorXf::Zero(m);
  for (const Eigen::VectorXf& part : found) {
    if (part.size() > 0) peaks = peaks.cwiseMax(part.head(m));
  }
  return peaks;
}

}  // namespace robcov
