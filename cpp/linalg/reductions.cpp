#include "linalg/reductions.hpp"

#include <bit>
#include <cmath>
#include <cstdint>

#include "linalg/tile.hpp"

namespace robcov {
namespace {

template <typename T, typename Term>
Eigen::VectorX<T> sum_down(const ConstView<T>& matrix, Term term) {
  Eigen::VectorX<T> sums = Eigen::VectorX<T>::Zero(matrix.cols());
  for (Index i = 0; i < matrix.rows(); ++i) {
    const T* const row = matrix.data() + i * matrix.outerStride();
    for (Index j = 0; j < sums.size(); ++j) sums(j) += term(row[j]);
  }
  return sums;
}

}  // namespace

Vector row_squares(const ConstView<double>& matrix) {
  Vector squares(matrix.rows());
  for (Index i = 0; i < matrix.rows(); ++i)
    squares(i) = Vector::Map(matrix.data() + i * matrix.outerStride(), matrix.cols()).squaredNorm();
  return squares;
}

Vector column_squares(const ConstView<double>& matrix) {
  return sum_down<double>(matrix, [](double value) { return value * value; });
}

template <typename T>
Eigen::VectorX<T> column_sums(const ConstView<T>& matrix) {
  return sum_down<T>(matrix, [](T value) { return value; });
}
template Vector column_sums<double>(const ConstView<double>&);
template FloatVector column_sums<float>(const ConstView<float>&);

// Four rows are added at once, so that the sums pass through memory less often. Gain: 1%.
FloatVector weighted_sum(const ConstView<float>& matrix, IndexSpan which, FloatSpan weights) {
  constexpr size_t kAtOnce = 4;
  const Index d = matrix.cols();
  FloatVector total = FloatVector::Zero(d);
  float* __restrict const sums = total.data();
  for (size_t first = 0; first < which.size(); first += kAtOnce) {
    const float* rows[kAtOnce];
    float own[kAtOnce];
    for (size_t k = 0; k < kAtOnce; ++k) {
      const size_t at = std::min(first + k, which.size() - 1);
      rows[k] = matrix.data() + which[at] * matrix.outerStride();
      own[k] = at == first + k ? weights[at] : 0;
    }
    for (Index j = 0; j < d; ++j)
      sums[j] +=
          (own[0] * rows[0][j] + own[1] * rows[1][j]) + (own[2] * rows[2][j] + own[3] * rows[3][j]);
  }
  return total;
}

// Each sum's last bits are replaced by its place, so that one maximum finds both. Gain: 8% of a fit
// of a few hundred rows.
Index add_and_find_largest(float* sums, const float* row, Index size) {
  using Bits = simd::unpacket_traits<Floats>::integer_packet;
  const Floats high_bits = simd::pset1frombits<Floats>(~std::uint32_t(kMostPlaces - 1));
  Floats largest = simd::pset1<Floats>(-kFloatInfinity);
  Bits places = simd::plset<Bits>(0);
  for (Index i = 0; i < size; i += kLanes<float>) {
    const Floats sum = simd::padd(simd::ploadu<Floats>(sums + i), simd::ploadu<Floats>(row + i));
    simd::pstoreu(sums + i, sum);
    largest = simd::pmax(largest,
                         simd::por(simd::pand(sum, high_bits), simd::preinterpret<Floats>(places)));
    places = simd::padd(places, simd::pset1<Bits>(kLanes<float>));
  }
  return std::bit_cast<std::uint32_t>(simd::predux_max(largest)) & (kMostPlaces - 1);
}

Vector careful_lengths(const ConstView<double>& matrix) {
  Vector lengths = row_squares(matrix);
  for (Index i = 0; i < matrix.rows(); ++i) {
    double& length = lengths(i) = std::sqrt(lengths(i));
    if (std::isfinite(length)) continue;
    length = 0;
    for (Index j = 0; j < matrix.cols(); ++j) length = std::hypot(length, matrix(i, j));
  }
  return lengths;
}

}  // namespace robcov
