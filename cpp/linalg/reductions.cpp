#include "linalg/reductions.hpp"

#include <cmath>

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
