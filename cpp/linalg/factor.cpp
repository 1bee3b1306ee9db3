#include "linalg/factor.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Householder>

#include "linalg/products.hpp"

namespace robcov {

std::optional<Matrix> cholesky(const Matrix& matrix) {
  // The upper triangle of a row-major matrix is the lower one of its column-major transpose.
  Matrix upper = matrix;
  Eigen::Map<Eigen::MatrixXd> lower(upper.data(), upper.rows(), upper.cols());
  const Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>> factor(lower);
  if (factor.info() != Eigen::Success || !upper.diagonal().allFinite()) return std::nullopt;
  upper.triangularView<Eigen::StrictlyLower>().setZero();
  return upper;
}

Matrix invert_upper(const Matrix& upper, Executor& executor) {
  constexpr Index kStrip = 48;
  const Index d = upper.rows();
  Matrix inverse = Matrix::Identity(d, d);
  // Rows i and up of the inverse depend only on the trailing block of `upper` from i.
  executor.run(ceil_div(d, kStrip), 1.0 * d * d * d, [&](Index task, int) {
    const Index first = task * kStrip, size = d - first;
    auto strip = inverse.block(first, first, std::min(kStrip, size), size);
    upper.bottomRightCorner(size, size)
        .triangularView<Eigen::Upper>()
        .solveInPlace<Eigen::OnTheRight>(strip);
  });
  return inverse;
}

std::optional<Matrix> invert(const Matrix& matrix, Executor& executor) {
  const std::optional<Matrix> upper = cholesky(matrix);
  if (!upper) return std::nullopt;
  const Matrix root = invert_upper(*upper, executor);
  return product<double>(root, Matrix(root.transpose()), executor);
}

PivotedQr pivoted_qr(const Matrix& matrix, double tolerance, Executor& executor) {
  constexpr Index kStrip = 32;
  Eigen::MatrixXd work = matrix;
  const Index m = work.rows(), d = work.cols();
  RowSet columns = row_range(0, d);
  Vector remaining = work.colwise().squaredNorm();
  Index rank = 0;
  for (; rank < std::min(m, d); ++rank) {
    const Index height = m - rank;
    Index column = 0, row = 0;
    if (!(remaining.tail(d - rank).maxCoeff(&column) > tolerance * tolerance)) break;
    work.col(rank).swap(work.col(rank + column));
    std::swap(columns[rank], columns[rank + column]);
    auto pivot = work.col(rank).tail(height);
    pivot.cwiseAbs().maxCoeff(&row);
    work.row(rank).tail(d - rank).swap(work.row(rank + row).tail(d - rank));

    double tau = 0, beta = 0;
    pivot.makeHouseholderInPlace(tau, beta);
    pivot(0) = 1;
    executor.run(ceil_div(d - rank - 1, kStrip), 40.0 * height * (d - rank), [&](Index task, int) {
      const Index first = rank + 1 + task * kStrip;
      for (Index j = first; j < std::min(first + kStrip, d); ++j) {
        auto target = work.col(j).tail(height);
        target -= tau * pivot.dot(target) * pivot;
        remaining(j) = target.tail(height - 1).squaredNorm();
      }
    });
    pivot.setZero();
    pivot(0) = beta;
  }
  return {work.topRows(rank), std::move(columns)};
}

}  // namespace robcov
