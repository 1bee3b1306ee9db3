#include "adaptive/root.hpp"

#include <algorithm>
#include <stdexcept>

#include "linalg/factor.hpp"
#include "linalg/reductions.hpp"

namespace robcov {
namespace {

/// `inverse_root` of the `live` rows and columns alone. Its rows are then moved to theirs.
std::optional<Matrix> inverse_root_of(IndexSpan live, const Matrix& covariance, const Vector& ridge,
                                      Executor& executor) {
  const Index d = ridge.size(), size = std::ssize(live);
  if (size == d) return inverse_root(covariance, ridge, executor);
  Matrix part(size, size);
  Vector part_ridge(size);
  for_each_row(size, size, executor, [&](Index i) {
    part_ridge(i) = ridge(live[i]);
    for (Index j = i; j < size; ++j) part(i, j) = covariance(live[i], live[j]);
  });
  const std::optional<Matrix> inverse = inverse_root(part, part_ridge, executor);
  if (!inverse) return std::nullopt;
  Matrix whole = Matrix::Zero(d, d);
  for_each_row(size, size / 2, executor,
               [&](Index i) { std::copy_n(&(*inverse)(i, i), size - i, &whole(live[i], i)); });
  return whole;
}

}  // namespace

std::optional<Root> Root::of_matrix(const Matrix& covariance, const Vector& ridge,
                                    const Mask& varies, Executor& executor) {
  // If no column varies, there is one coordinate all the same, which is always zero.
  const Indices live = varies.any() ? positions_of(varies) : Indices{0};
  std::optional<Matrix> inverse = inverse_root_of(live, covariance, ridge, executor);
  if (!inverse) return std::nullopt;
  Root root;
  root.matrix_ = std::move(*inverse);
  root.matrix_(live[0], 0) *= varies(live[0]);
  const Index size = root.size_ = std::ssize(live);
  root.precisions_.setZero(ridge.size());
  for_each_row(size, size / 2, executor, [&](Index i) {
    root.precisions_(live[i]) = root.matrix_.row(live[i]).segment(i, size - i).squaredNorm();
  });
  return root;
}

// With A = rows / sqrt(ridge) and R^T R = I + A A^T, a root of the inverse of I + A^T A is
// I - A^T R^-1 (R + I)^-T A (Andrews, 1968).
Root Root::of_rows(const Matrix& rows, const Vector& ridge, const Mask& varies, Executor& executor,
                   Vector* lengths) {
  Root root;
  root.size_ = ridge.size();
  root.diagonal_ = varies.select(ridge.cwiseSqrt().cwiseInverse(), 0);
  const Matrix columns = root.diagonal_.asDiagonal() * rows.transpose();
  Matrix inner = moments(Rows::of(columns), index_range(0, columns.rows()), executor).gram;
  inner.diagonal().array() += 1;
  std::optional<Matrix> upper = cholesky(inner, executor);
  if (!upper) throw std::runtime_error("the products of finite rows could not be factored");
  const Matrix inverse = invert_upper(*upper, executor);
  root.matrix_ = product<double>(columns, inverse, executor);
  for (Index j = 0; j < ridge.size(); ++j) root.matrix_.row(j) *= root.diagonal_(j);
  if (lengths) {
    *lengths = row_squares(inverse);
    for (double& length : *lengths) length = 1 - length;
    return root;
  }
  root.precisions_ = root.diagonal_.cwiseAbs2() - row_squares(root.matrix_);
  upper->diagonal().array() += 1;
  const FloatMatrix shifted = invert_upper(*upper, executor).cast<float>();
  root.back_ = product<float>(FloatMatrix(columns.cast<float>()), shifted, executor).transpose();
  return root;
}

Vector Root::times(const Vector& v) const {
  if (diagonal_.size() == 0) return matrix_.leftCols(size_) * v;
  const FloatVector narrow = v.cast<float>(), inner = back_ * narrow;
  return diagonal_.cwiseProduct(v) - matrix_ * Vector(inner.cast<double>());
}

Vector Root::transposed_times(const Vector& v) const {
  const Vector image = matrix_.transpose() * v;
  if (diagonal_.size() == 0) return image.head(size_);
  const FloatVector inner = image.cast<float>(), outer = back_.transpose() * inner;
  return diagonal_.cwiseProduct(v) - outer.cast<double>();
}

}  // namespace robcov
