#pragma once

#include <optional>

#include "adaptive/bulk/covariance.hpp"
#include "linalg/passes.hpp"
#include "linalg/quadratic_form.hpp"

namespace robcov {

/// W such that W W^T inverts a covariance plus a diagonal ridge. Constant columns get rows of
/// zeros.
///
/// It is triangular in the other columns. For a factored covariance of k rows it is a diagonal less
/// a matrix of rank k, which costs k^2 d and not d^3.
class RidgeWhitener {
 public:
  /// Nothing if the sum is not numerically positive definite. For a factored covariance the ridge
  /// must be a fair share of the variances.
  static std::optional<RidgeWhitener> of(const Covariance& covariance, const Vector& ridge,
                                         const Mask& varies, Executor& executor);

  /// The number of whitened coordinates. A triangular W is square, with zeros after them.
  Index size() const { return size_; }
  const Vector& ridge() const { return ridge_; }
  /// |x W|^2.
  const QuadraticForm& form() const { return form_; }
  /// The diagonal of W W^T.
  const Vector& precisions() const { return precisions_; }

  Vector times(const Vector& v) const;
  Vector transposed_times(const Vector& v) const;

  /// out = (the chosen rows) W. `done` is called on each range of its rows once that is written.
  void whiten(const Rows& rows, IndexSpan which, View<float> out, Executor& executor,
              const Callback<void(Index first, Index size)>& done) const;

  /// The deviation of a noise with the ridge's variances, along each row of whitened `directions`.
  /// Not to be called from two threads at once.
  FloatVector ridge_deviations(const FloatMatrix& directions, Executor& executor) const;

 private:
  static std::optional<RidgeWhitener> triangular(const Matrix& covariance, const Vector& ridge,
                                                 const Mask& varies, Executor& executor);
  static RidgeWhitener low_rank(const Matrix& rows, const Vector& ridge, const Mask& varies,
                                Executor& executor);

  Index size_ = 0;
  Vector ridge_, precisions_;
  // With a diagonal, x W = x * diagonal - x factor back_. Without, W is the factor.
  QuadraticForm form_;
  FloatMatrix back_;
  mutable Panels<float> ridged_;  // W^T times the ridge's root; made on demand
};

/// The form of RidgeWhitener for the covariance rows^T rows, and its value at each of those rows.
std::pair<QuadraticForm, Vector> low_rank_form(const Matrix& rows, const Vector& ridge,
                                               const Mask& varies, Executor& executor);

}  // namespace robcov
