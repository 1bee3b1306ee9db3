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
