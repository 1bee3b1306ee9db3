// Factors and products.

#include <cmath>

#include "checks.hpp"
#include "linalg/factor.hpp"
#include "linalg/passes.hpp"
#include "linalg/short_rows.hpp"

namespace robcov {
namespace {

void check_factors() {
  Executor executor(3), alone(1);
  for (const Index d : {1, 2, 7, 8, 23, 24, 25, 48, 130, 320}) {
    const Matrix data = gaussian(2 * d + 3, d), identity = Matrix::Identity(d, d);
    Matrix gram = data.transpose().lazyProduct(data);
    const Matrix upper = *cholesky(gram, executor);
    expect(upper == *cholesky(gram, alone), "threads change no bit of a factor", data);
    expect(upper.isUpperTriangular(0) && gram.isApprox(upper.transpose().lazyProduct(upper), 1e-13),
           "the factor gives the matrix back", data);
    expect(identity.isApprox(upper.lazyProduct(invert_upper(upper, executor)), 1e-12),
           "the inverse inverts", data);
    for (const Index j : {d - 1, d / 2}) {
      gram(j, j) = 0;
      expect(!cholesky(gram, executor), "an indefinite matrix has no factor", data);
    }
  }
}

void check_moments() {
  Executor executor(3);
  for (const Index n : {0, 1, 50, 203, 204, 700}) {
    const Matrix data = gaussian(n, 203);
    const Moments sums = moments(Rows::of(data), row_range(0, n), executor);
    expect(sums.count == n && sums.sum.isApprox(data.colwise().sum().transpose(), 1e-13) &&
               sums.gram.isApprox(data.transpose().lazyProduct(data), 1e-13),
           "moments are right for fewer rows than columns, and for more", data);
  }
}

void check_transposed_products() {
  for (const Index d : {1, 5, 16, 37}) {
    const Matrix data = gaussian(500, d);
    const FloatMatrix rows = data.cast<float>();
    const Index width = round_up(rows.rows(), kPanelWidth<float>);
    const FloatMatrix weights = gaussian(7, width).cast<float>();
    Panels<float> packed;
    packed.reshape(d, width);
    packed.fill_transposed(rows, row_range(0, rows.rows()));
    FloatMatrix sums(7, d);
    multiply_transposed(weights, packed, 0, sums);
    expect(sums.isApprox(weights.leftCols(rows.rows()).lazyProduct(rows), 1e-4F),
           "weights times packed rows are their weighted sums", data);
  }
}

void check_short_products(const Matrix& data, const FloatMatrix& directions,
                          const FloatMatrix& weights) {
  const Index n = data.rows(), width = weights.cols(), count = weights.rows();
  ShortRows rows;
  rows.reshape(width, data.cols());
  rows.fill(data.cast<float>(), row_range(0, kBlockRows), 0);
  rows.fill(data.cast<float>(), row_range(kBlockRows, n), kBlockRows);

  FloatMatrix values(count, width), sums(count, data.cols());
  rows.project(ShortRows::shorten(directions), values, 0);
  const Matrix wanted = directions.cast<double>().lazyProduct(data.transpose());
  bool is_near = values.rightCols(width - n).isZero(0);
  for (Index k = 0; k < count; ++k) {
    for (Index i = 0; i < n; ++i) {
      is_near &= std::abs(values(k, i) - wanted(k, i)) <=
                 3e-4 * directions.row(k).norm() * data.row(i).norm();
    }
  }
  expect(is_near, "each 16-bit projection is right, whatever its row's length", data);
  expect(values.col(3) == values.col(n - 1), "equal rows have equal projections", data);

  rows.combine(weights, sums, 0);
  const Matrix exact = weights.leftCols(n).cast<double>();
  const Vector errors = (sums.cast<double>() - exact.lazyProduct(data)).rowwise().norm();
  const Vector largest =
      (exact.cwiseAbs() * data.rowwise().norm().asDiagonal()).rowwise().maxCoeff();
  expect((errors.array() <= 1e-3 * kBlockRows * largest.array()).all(),
         "16-bit weighted sums are right", data);
}

void check_short_rows() {
  constexpr Index n = 250, width = round_up(n, kBlockRows);
  for (const Index d : {1, 7, 20, 33, 101}) {
    Matrix data = gaussian(n, d);
    data.row(5) *= 1e-8;
    data.row(6) *= 300;
    data.row(7).setZero();
    data.row(n - 1) = data.row(3);
    check_short_products(data, gaussian(7, d).cast<float>(), gaussian(7, width).cast<float>());
    // The largest sums: every product has one sign, in all columns or in one.
    for (const Matrix& row : {Matrix(Matrix::Ones(1, d)), Matrix(Matrix::Identity(1, d))}) {
      check_short_products(-row.replicate(n, 1), row.cast<float>(), FloatMatrix::Ones(1, width));
    }
  }
}

}  // namespace

void check_linalg() {
  check_factors();
  check_moments();
  check_transposed_products();
  check_short_rows();
}

}  // namespace robcov
