#include "adaptive/root.hpp"

#include <algorithm>
#include <stdexcept>

#include "linalg/factor.hpp"
#include "linalg/reductions.hpp"

namespace robcov {

std::optional<Root> Root::of_matrix(const Matrix& covariance, const Vector& ridge,
                                    const Mask& varies, Executor& executor) {
  const Index d = ridge.size();
  RowSet live = positions_of(varies);
  if (live.empty()) live = {0};
  Root root;
  const Index size = root.size_ = std::ssize(live);
  Matrix part(size < d ? size : 0, size);
  Vector part_ridge(size);
  for (Index i = 0; i < size; ++i) part_ridge(i) = ridge(live[i]);
  for_each_row(part.rows(), size, executor, [&](Index i) {
    for (Index j = i; j < size; ++j) part(i, j) = covariance(live[i], live[j]);
  });
  std::optional<Matrix> inverse = inverse_root(size < d ? part : covariance, part_ridge, executor);
  if (!inverse) return std::nullopt;
  (*inverse)(0, 0) *= varies(live[0]);
  root.precisions_.setZero(d);
  if (size < d) root.matrix_.setZero(d, d);
  for_each_row(size, size / 2, executor, [&](Index i) {
    root.precisions_(live[i]) = inverse->row(i).tail(size - i).squaredNorm();
    if (size < d) std::copy_n(&(*inverse)(i, i), size - i, &root.matrix_(live[i], i));
  });
  if (size == d) root.matrix_ = std::move(*inverse);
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
  Matrix inner = moments(Rows::of(columns), row_range(0, columns.rows()), executor).gram;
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
