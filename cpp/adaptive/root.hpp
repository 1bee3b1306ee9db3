#pragma once

#include <optional>

#include "estimate/moments.hpp"
#include "linalg/quadratic_form.hpp"

namespace robcov {

/// W such that W W^T inverts a covariance plus a diagonal ridge. Columns that do not vary get
/// rows of zeros.
///
/// It is triangular in the other columns; or, for a covariance of k rows in many more columns, a
/// diagonal less a matrix of rank k, which costs k^2 d and not d^3.
class Root {
 public:
  /// Nothing if the sum is not numerically positive definite.
  static std::optional<Root> of_matrix(const Matrix& covariance, const Vector& ridge,
                                       const Mask& varies, Executor& executor);
  /// For the covariance rows^T rows. The ridge must be a fair share of its diagonal. If `lengths`
  /// is given, it gets the rows' own squared lengths, and only `matrix` and `diagonal` are made.
  static Root of_rows(const Matrix& rows, const Vector& ridge, const Mask& varies,
                      Executor& executor, Vector* lengths = nullptr);

  /// A row's squared length is |x matrix|^2, or with a diagonal, |x * diagonal|^2 less that.
  const Matrix& matrix() const { return matrix_; }
  const Vector& diagonal() const { return diagonal_; }
  QuadraticForm form() const { return {matrix_, diagonal_}; }
  /// With a diagonal, x W is x * diagonal - x matrix back.
  const FloatMatrix& back() const { return back_; }

  /// The number of whitened coordinates. A triangular `matrix` is square, with zeros after them.
  Index size() const { return size_; }

  Vector times(const Vector& v) const;
  Vector transposed_times(const Vector& v) const;
  /// The diagonal of W W^T.
  const Vector& precisions() const { return precisions_; }

 private:
  Matrix matrix_;
  Index size_ = 0;
  Vector diagonal_, precisions_;
  FloatMatrix back_;
};

}  // namespace robcov
