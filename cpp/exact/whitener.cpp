#include "exact/whitener.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "linalg/factor.hpp"
#include "linalg/reductions.hpp"
#include "linalg/scaling.hpp"

namespace robcov {
namespace {

// Cholesky of a Gram matrix loses as many digits as its condition number has. Keep half of the 16.
constexpr double kWorstGramCondition = 1e8;
// Singular values of unit columns below this are zero: 100 times the floor that the shifts leave.
constexpr double kRankTolerance = 1e-10;
// The first shift tried on a unit-diagonal Gram matrix: some hundred rounding errors.
constexpr double kShift = 1e-13;
// A row this many times the median length would cost the other rows 6 digits in a Gram matrix.
constexpr double kGiantRatio = 1e3;
// Longer rows are shortened to this, so that squares stay finite. One rounding error in such a row
// already outweighs all ordinary rows, so no norm that float64 can resolve changes.
constexpr double kLongestRow = 1e100, kLargestEntry = 1e300;
// Refactor once downdates may have magnified the rounding errors this much.
constexpr double kMostAmplification = 1e3;

Vector inverse_or_one(Vector sizes) {
  for (double& size : sizes) size = size > 0 ? 1 / size : 1;
  return sizes;
}

Vector roots_of(Vector squares) {
  for (double& value : squares) value = std::sqrt(value);
  return squares;
}

/// Each row times its entry of `left`, and each column times its entry of `right`. An empty one
/// stands for ones.
Matrix scaled(const Vector& left, Matrix matrix, const Vector& right = {}) {
  for (Index i = 0; i < matrix.rows(); ++i) {
    double* const row = matrix.data() + i * matrix.cols();
    const double factor = left.size() > 0 ? left(i) : 1;
    for (Index j = 0; j < matrix.cols(); ++j) row[j] *= factor;
    for (Index j = 0; j < right.size(); ++j) row[j] *= right(j);
  }
  return matrix;
}

/// R with R^T R = gram + (a small shift) * I.
Matrix shifted_cholesky(Matrix gram, Executor& executor) {
  for (double shift = kShift; shift < 1; shift *= 10) {
    gram.diagonal().array() += shift;
    if (auto upper = cholesky(gram, executor)) return std::move(*upper);
  }
  throw std::runtime_error("a Gram matrix of finite rows could not be factored");
}

/// The R of a QR factorization of similarly sized rows, by shifted Cholesky QR: whiten roughly,
/// then factor the now well-conditioned rows again. Both passes run on the fast Gram kernel.
Matrix triangular_factor(const Rows& rows, IndexSpan members, Executor& executor) {
  const Matrix gram = moments(rows, members, executor).gram;
  const Vector sizes = roots_of(gram.diagonal()), unit = inverse_or_one(sizes);
  const Matrix first = shifted_cholesky(scaled(unit, gram, unit), executor);
  const Panels<double> rough(scaled(unit, invert_upper(first, executor)));
  const Matrix second = shifted_cholesky(moments(rows, members, executor, &rough).gram, executor);
  return scaled({}, product<double>(second, first, executor), sizes);
}

/// Unit columns that span the null space of [R1 R2], namely [-R1^-1 R2; I], unpermuted.
Matrix null_basis(const PivotedQr& qr, const Vector& unit, Executor& executor) {
  const Index rank = qr.upper.rows(), nullity = qr.upper.cols() - rank;
  Matrix basis = Matrix::Zero(rank + nullity, nullity);
  if (nullity == 0) return basis;
  const Matrix solved = product<double>(invert_upper(qr.upper.leftCols(rank), executor),
                                        qr.upper.rightCols(nullity), executor);
  for (Index j = 0; j < nullity; ++j) {
    for (Index i = 0; i < rank; ++i) basis(qr.columns[i], j) = -solved(i, j);
    basis(qr.columns[rank + j], j) = 1;
  }
  basis = scaled(unit, basis);
  return scaled({}, basis, inverse_or_one(roots_of(column_squares(basis))));
}

}  // namespace

Whitener::Whitener(const Rows& rows, IndexSpan members, const Matrix& gram, Executor& executor)
    : null_space_(rows.columns, 0) {
  const Vector unit = inverse_or_one(roots_of(gram.diagonal()));
  if (const auto upper = cholesky(scaled(unit, gram, unit), executor)) {
    const Matrix inverse = invert_upper(*upper, executor);
    if (inverse.squaredNorm() <= kWorstGramCondition) {
      factor_ = scaled(std::sqrt(rows.count) * unit, inverse);
      return;
    }
  }
  factor_orthogonally(rows, members, executor);
}

void Whitener::factor_orthogonally(const Rows& rows, IndexSpan members, Executor& executor) {
  const Index d = rows.columns;
  const Vector length = row_lengths(rows, members, executor);
  const double typical = std::min(typical_size(length), kLongestRow / kGiantRatio);
  const auto is_giant = [&](Index row) { return length(row) > kGiantRatio * typical; };
  const Indices giants = indices_where(members, is_giant);

  Matrix stack(d + std::ssize(giants), d);
  stack.topRows(d) =
      triangular_factor(rows, indices_where(members, std::not_fn(is_giant)), executor);
  const auto stack_giants = [&](double longest) {
    rows.load<double>(giants, stack.bottomRows(std::ssize(giants)));
    for (Index i = 0; i < std::ssize(giants); ++i) {
      // Scaling the columns may have made an entry infinite.
      for (double& entry : stack.row(d + i))
        entry = std::clamp(entry, -kLargestEntry, kLargestEntry);
      stack.row(d + i) *= std::min(1.0, longest / std::min(length(giants[i]), kLargestEntry));
    }
  };

  // The column space does not depend on the rows' sizes, so judge it with the giants shrunk.
  stack_giants(typical);
  const Vector unit = inverse_or_one(roots_of(column_squares(stack)));
  PivotedQr qr = pivoted_qr(scaled({}, stack, unit), kRankTolerance, executor);
  null_space_ = null_basis(qr, unit, executor);

  // Inside the column space, the independent columns alone determine a row.
  Indices independent(qr.columns.begin(), qr.columns.begin() + qr.upper.rows());
  if (!giants.empty()) {
    stack_giants(kLongestRow);
    Matrix chosen(stack.rows(), std::ssize(independent));
    for (Index i = 0; i < chosen.rows(); ++i) {
      for (Index j = 0; j < chosen.cols(); ++j)
        chosen(i, j) = stack(i, independent[j]) * unit(independent[j]);
    }
    qr = pivoted_qr(chosen, 0, executor);
    for (Index& column : qr.columns) column = independent[column];
  }
  const Index rank = qr.upper.rows();
  const Matrix inverse = invert_upper(qr.upper.leftCols(rank), executor);
  factor_.setZero(d, rank);
  for (Index i = 0; i < rank; ++i) {
    factor_.row(qr.columns[i]) = std::sqrt(rows.count) * unit(qr.columns[i]) * inverse.row(i);
  }
}

std::optional<Matrix> Whitener::downdate(const Rows& rows, IndexSpan leaving, Executor& executor) {
  const Index k = std::ssize(leaving);
  if (k > std::max<Index>(factor_.cols() / 2, 8)) return std::nullopt;
  // In whitened coordinates A is I and becomes I - Z^T Z, with inverse I + Z^T M^-1 Z for
  // M = I - Z Z^T = R^T R. As a leverage nears 1, or the rank drops, M becomes singular.
  const Matrix z = project(rows, leaving, factor_, executor) / std::sqrt(rows.count);
  const Matrix z_transposed = z.transpose(), identity = Matrix::Identity(k, k);
  const auto upper = cholesky(identity - product<double>(z, z_transposed, executor), executor);
  if (!upper) return std::nullopt;
  const Matrix inverse = invert_upper(*upper, executor);
  // Every eigenvalue of M^-1 is at least 1, so the largest is at most its trace less k - 1.
  const double amplification = amplification_ * (inverse.squaredNorm() - (k - 1));
  if (!(amplification <= kMostAmplification)) return std::nullopt;
  amplification_ = amplification;

  // U = W Z^T R^-1, and W + U (I + R^T)^-1 Z is a square root of W W^T + U U^T.
  Matrix update =
      product<double>(product<double>(factor_, z_transposed, executor), inverse, executor);
  const Matrix tail =
      product<double>(z_transposed, invert_upper(identity + *upper, executor), executor);
  factor_ += product<double>(update, Matrix(tail.transpose()), executor);
  return update;
}

Vector squared_norms(const Rows& rows, IndexSpan which, const Whitener& whitener,
                     Executor& executor, RoundedRows* rounded) {
  const Panels<double> factor(whitener.factor()), null_space(whitener.null_space());
  std::vector<Matrix> scratch(executor.threads());
  Vector norms(std::ssize(which));
  for_each_block<double>(
      rows, which, rows.columns, executor, [&](Index first, const View<double>& block, int worker) {
        View<double> whitened = scratch_block(scratch[worker], block.rows(), factor.columns());
        multiply<double>(block, factor, whitened);
        const Vector squares = rounded ? rounded->store(first, whitened) : row_squares(whitened);
        for (Index i = first; const double square : squares)
          norms(i++) = std::isnan(square) ? kInfinity : square;
        if (null_space.columns() == 0) return;
        View<double> residue = scratch_block(scratch[worker], block.rows(), null_space.columns());
        multiply<double>(block, null_space, residue);
        const Vector lengths = careful_lengths(block), outside = careful_lengths(residue);
        for (Index i = 0; i < block.rows(); ++i) {
          // Centring leaves rounding errors of the typical row's size even in a very short row.
          if (!(outside(i) <= Whitener::kOutsideTolerance * std::max(lengths(i), 1e-2)))
            norms(first + i) = kInfinity;
        }
      });
  return norms;
}

}  // namespace robcov
