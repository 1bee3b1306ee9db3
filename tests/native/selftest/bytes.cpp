// The forms of the integer kernel.

#include <cstdio>

#include "base/cpu.hpp"
#include "checks.hpp"
#include "exact/byte_screen.hpp"

namespace robcov {
namespace {

/// The bound for every pair of rows, which must be a whole number of panels.
template <typename Sums>
FloatMatrix bounds_by(const Matrix& data) {
  constexpr Index width = ByteRows::kWidth;
  Executor executor(1);
  const auto write = [&](Index row, float* out) {
    for (Index j = 0; j < data.cols(); ++j) out[j] = static_cast<float>(data(row, j));
  };
  const ByteScreen<Sums> screen(write, data.rows(), data.cols(), executor);
  FloatMatrix bounds(data.rows(), data.rows());
  for (Index row = 0; row < data.rows(); row += kTileRows) {
    for (Index column = 0; column < data.rows(); column += width) {
      const auto tile = screen.sizes(row / width, row % width, column / width);
      tile.each([&](int i, int p) {
        simd::pstoreu(&bounds(row + i, column + p * kLanes<float>), tile.sum[i][p]);
      });
    }
  }
  return bounds;
}

}  // namespace

void check_bytes() {
  for (const Index d : {1, 33, 128, 301}) {
    // The largest sums come from rows that are flat, or all in one segment, and their opposites.
    Matrix data = gaussian(2 * ByteRows::kWidth, d);
    data.row(0).setOnes();
    data.row(1).setConstant(-1);
    data.row(2).tail(d - std::min<Index>(d, 8)).setZero();
    data.row(3) = -data.row(2);
    data.row(4).setZero();
    const FloatMatrix bounds = bounds_by<PortableByteSums>(data);
    bool holds = true;
    for (Index i = 0; i < data.rows(); ++i) {
      for (Index j = 0; j < i; ++j) holds &= std::abs(data.row(i).dot(data.row(j))) <= bounds(i, j);
    }
    expect(holds, "bytes bound the inner products", data);
    expect(bounds_by<ByteSums>(data) == bounds, "this level's bytes are the portable ones", data);
#ifdef ROBCOV_HAS_DOT_BYTE_SUMS
    if (!has_dot_products()) continue;
    expect(bounds_by<DotByteSums>(data) == bounds, "dot products give the same bytes", data);
#endif
  }
  std::printf("dot products: %s\n", has_dot_products() ? "yes" : "no");
}

}  // namespace robcov
