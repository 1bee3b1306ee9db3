#include "adaptive/bulk/ridge_whitener.hpp"

#include <algorithm>
#include <stdexcept>

#include "adaptive/bulk/constants.hpp"
#include "linalg/factor.hpp"
#include "linalg/reductions.hpp"
#include "rule/apply.hpp"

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

/// With A = rows / sqrt(ridge) and R^T R = I + A A^T, Woodbury's identity gives
/// (I + A^T A)^-1 = I - A^T R^-1 R^-T A.
struct Woodbury {
  QuadraticForm form;
  Matrix columns, upper, inverse;  // A^T, R and R^-1

  Woodbury(const Matrix& rows, const Vector& ridge, const Mask& varies, Executor& executor) {
    form.diagonal = varies.select(ridge.cwiseSqrt().cwiseInverse(), 0);
    columns = form.diagonal.asDiagonal() * rows.transpose();
    Matrix inner = moments(Rows::of(columns), index_range(0, columns.rows()), executor).gram;
    inner.diagonal().array() += 1;
    std::optional<Matrix> factor = cholesky(inner, executor);
    if (!factor) throw std::runtime_error("the products of finite rows could not be factored");
    upper = std::move(*factor);
    inverse = invert_upper(upper, executor);
    form.factor = product<double>(columns, inverse, executor);
    for (Index j = 0; j < ridge.size(); ++j) form.factor.row(j) *= form.diagonal(j);
  }
};

}  // namespace

std::pair<QuadraticForm, Vector> low_rank_form(const Matrix& rows, const Vector& ridge,
                                               const Mask& varies, Executor& executor) {
  Woodbury parts(rows, ridge, varies, executor);
  // A (I + A^T A)^-1 A^T = I - R^-1 R^-T.
  Vector values = row_squares(parts.inverse);
  for (double& value : values) value = 1 - value;
  return {std::move(parts.form), std::move(values)};
}

std::optional<RidgeWhitener> RidgeWhitener::of(const Covariance& covariance, const Vector& ridge,
                                               const Mask& varies, Executor& executor) {
  return covariance.is_factored ? low_rank(covariance.matrix, ridge, varies, executor)
                                : triangular(covariance.matrix, ridge, varies, executor);
}

std::optional<RidgeWhitener> RidgeWhitener::triangular(const Matrix& covariance,
                                                       const Vector& ridge, const Mask& varies,
                                                       Executor& executor) {
  // If no column varies, there is one coordinate all the same, which is always zero.
  const Indices live = varies.any() ? positions_of(varies) : Indices{0};
  std::optional<Matrix> inverse = inverse_root_of(live, covariance, ridge, executor);
  if (!inverse) return std::nullopt;
  RidgeWhitener whitener;
  Matrix& factor = whitener.form_.factor = std::move(*inverse);
  factor(live[0], 0) *= varies(live[0]);
  const Index size = whitener.size_ = std::ssize(live);
  whitener.ridge_ = ridge;
  whitener.precisions_.setZero(ridge.size());
  for_each_row(size, size / 2, executor, [&](Index i) {
    whitener.precisions_(live[i]) = factor.row(live[i]).segment(i, size - i).squaredNorm();
  });
  return whitener;
}

// A root of (I + A^T A)^-1 is I - A^T R^-1 (R + I)^-T A (Andrews, 1968).
RidgeWhitener RidgeWhitener::low_rank(const Matrix& rows, const Vector& ridge, const Mask& varies,
                                      Executor& executor) {
  Woodbury parts(rows, ridge, varies, executor);
  RidgeWhitener whitener;
  whitener.size_ = ridge.size();
  whitener.ridge_ = ridge;
  whitener.precisions_ = parts.form.diagonal.cwiseAbs2() - row_squares(parts.form.factor);
  whitener.form_ = std::move(parts.form);
  parts.upper.diagonal().array() += 1;
  const FloatMatrix shifted = invert_upper(parts.upper, executor).cast<float>();
  whitener.back_ =
      product<float>(FloatMatrix(parts.columns.cast<float>()), shifted, executor).transpose();
  return whitener;
}

Vector RidgeWhitener::times(const Vector& v) const {
  if (!form_.has_diagonal()) return form_.factor.leftCols(size_) * v;
  const FloatVector narrow = v.cast<float>(), inner = back_ * narrow;
  return form_.diagonal.cwiseProduct(v) - form_.factor * Vector(inner.cast<double>());
}

Vector RidgeWhitener::transposed_times(const Vector& v) const {
  const Vector image = form_.factor.transpose() * v;
  if (!form_.has_diagonal()) return image.head(size_);
  const FloatVector inner = image.cast<float>(), outer = back_.transpose() * inner;
  return form_.diagonal.cwiseProduct(v) - outer.cast<double>();
}

void RidgeWhitener::whiten(const Rows& rows, IndexSpan which, View<float> out, Executor& executor,
                           const Callback<void(Index first, Index size)>& done) const {
  if (form_.has_diagonal()) {
    const Panels<float> forth(FloatMatrix(form_.factor.cast<float>())), back(back_);
    const FloatVector diagonal = form_.diagonal.cast<float>();
    const auto whiten_block = [&](Index first, const View<float>& block, int) {
      FloatMatrix inner(block.rows(), forth.columns());
      multiply<float>(block, forth, inner);
      multiply<float>(inner, back, out.middleRows(first, block.rows()));
      for (Index i = 0; i < block.rows(); ++i) {
        const float* const source = block.data() + i * block.outerStride();
        float* const row = &out(first + i, 0);
        for (Index j = 0; j < diagonal.size(); ++j) row[j] = source[j] * diagonal(j) - row[j];
      }
      done(first, block.rows());
    };
    return for_each_block<float>(rows, which, 4.0 * forth.columns(), executor, whiten_block);
  }
  const ConstView<double> used = form_.factor.leftCols(size_);
  // Only decisions depend on the result, so a typical coordinate need suit float32, and not their
  // sum.
  if (suits_float32(std::sqrt(precisions_.sum() / (size_ + kFloatLeeway)))) {
    const Panels<float> right(FloatMatrix(used.cast<float>()));
    const auto whiten_block = [&](Index first, const View<float>& block, int) {
      multiply<float>(block, right, out.middleRows(first, block.rows()));
      done(first, block.rows());
    };
    return for_each_block<float>(rows, which, size_, executor, whiten_block);
  }
  const auto store = [&](Index first, const View<double>& block, int) {
    out.middleRows(first, block.rows()) = block.cast<float>();
    done(first, block.rows());
  };
  for_each_product<double>(rows, which, Panels<double>(used), executor, store);
}

FloatVector RidgeWhitener::ridge_deviations(const FloatMatrix& directions,
                                            Executor& executor) const {
  if (form_.has_diagonal()) {
    const FloatMatrix columns = directions.transpose();
    const Matrix inner = product<float>(back_, columns, executor).cast<double>(),
                 outer = product<double>(form_.factor, inner, executor);
    Vector squares = Vector::Zero(columns.cols());
    for (Index j = 0; j < outer.rows(); ++j) {
      for (Index k = 0; k < outer.cols(); ++k) {
        const double image = form_.diagonal(j) * columns(j, k) - outer(j, k);
        squares(k) += ridge_(j) * image * image;
      }
    }
    return squares.cwiseSqrt().cast<float>();
  }
  const Index d = ridge_.size(), size = size_;
  if (ridged_.columns() == 0) {
    FloatMatrix scaled(d, size);
    for_each_row(d, d, executor, [&](Index j) {
      const double *const row = &form_.factor(j, 0), root = std::sqrt(ridge_(j));
      for (Index k = 0; k < size; ++k) scaled(j, k) = static_cast<float>(root * row[k]);
    });
    ridged_.reshape(size, d);
    ridged_.fill_transposed(scaled, index_range(0, d));
  }
  FloatMatrix images(directions.rows(), d);
  executor.run(ceil_div(d, kBlockRows), 1.0 * images.size() * d, [&](Index task, int) {
    const Index first = task * kBlockRows;
    multiply<float>(directions, ridged_, images.middleCols(first, std::min(kBlockRows, d - first)),
                    first / kPanelWidth<float>);
  });
  FloatVector lengths(images.rows());
  squared_norms(images, lengths.data());
  for (float& length : lengths) length = std::sqrt(length);
  return lengths;
}

}  // namespace robcov
