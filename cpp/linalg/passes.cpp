#include "linalg/passes.hpp"

#include <algorithm>

namespace robcov {

template <typename T>
void mirror_rows(MatrixOf<T>& matrix, Index begin, Index end) {
  constexpr Index lanes = kLanes<T>;
  for (Index top = begin; top < end; top += lanes) {
    const Index bottom = std::min(top + lanes, end), squares = bottom - top == lanes ? top : 0;
    for (Index left = 0; left < squares; left += lanes) {
      simd::PacketBlock<Packet<T>, lanes> square;
      for (Index i = 0; i < lanes; ++i)
        square.packet[i] = simd::ploadu<Packet<T>>(&matrix(top + i, left));
      simd::ptranspose(square);
      for (Index i = 0; i < lanes; ++i) simd::pstoreu(&matrix(left + i, top), square.packet[i]);
    }
    for (Index j = squares; j < bottom; ++j) {
      for (Index i = std::max(top, j + 1); i < bottom; ++i) matrix(j, i) = matrix(i, j);
    }
  }
}
template void mirror_rows(Matrix&, Index, Index);
template void mirror_rows(FloatMatrix&, Index, Index);

void Chunks::sweep(double flops_per_row, Executor& executor, const Visit& visit) const {
  executor.run(count(), flops_per_row * rows_, [&](Index chunk, int) {
    const Index end = std::min((chunk + 1) * step_, rows_);
    for (Index first = chunk * step_; first < end; first += kBlockRows)
      visit(first, std::min(kBlockRows, end - first), chunk);
  });
}

FloatMatrix inner_products(const ConstView<float>& matrix, IndexSpan which, float factor,
                           Index width) {
  constexpr Index kStrip = kBlockRows / 2;
  static_assert(kStrip % kPanelWidth<float> == 0);
  const Index n = std::ssize(which), d = matrix.cols();
  Panels<float> columns;
  columns.reshape(d, n);
  columns.fill_transposed(matrix, which);
  FloatMatrix products(n, width), rows(kStrip, d);
  for (Index top = 0; top < n; top += kStrip) {
    const Index count = std::min(kStrip, n - top);
    for (Index i = 0; i < count; ++i) {
      rows.row(i) = matrix.row(which[top + i]) * factor;
      std::fill_n(&products(top + i, 0) + n, width - n, 0.0F);
    }
    multiply<float>(rows.topRows(count), columns, products.block(top, 0, count, top + count));
    mirror_rows(products, top, top + count);
  }
  return products;
}

Matrix project(const Rows& rows, IndexSpan which, const Matrix& right, Executor& executor) {
  const Panels<double> packed(right);
  Matrix out(std::ssize(which), right.cols());
  for_each_block<double>(rows, which, 2.0 * right.cols(), executor,
                         [&](Index first, const View<double>& block, int) {
                           multiply<double>(block, packed, out.middleRows(first, block.rows()));
                         });
  return out;
}

}  // namespace robcov
