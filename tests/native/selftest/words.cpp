// Products of whole numbers, and whitening.

#include <cmath>

#include "adaptive/whitened.hpp"
#include "checks.hpp"
#include "linalg/byte_rows.hpp"

namespace robcov {
namespace {

constexpr Index kWordRows = 250, kWordWidth = round_up(kWordRows, kBlockRows);

FloatMatrix with_zeros(const Matrix& data, Index columns) {
  FloatMatrix padded = FloatMatrix::Zero(kWordWidth, columns);
  padded.topLeftCorner(data.rows(), data.cols()) = data.cast<float>();
  return padded;
}

/// The largest error of a projection, over the two lengths.
double worst_error(const FloatMatrix& values, const FloatMatrix& directions, const Matrix& data) {
  double worst = values.rightCols(kWordWidth - kWordRows).isZero(0) ? 0 : kInfinity;
  for (Index k = 0; k < directions.rows(); ++k) {
    for (Index i = 0; i < kWordRows; ++i) {
      const double error =
          std::abs(values(k, i) - directions.row(k).cast<double>().dot(data.row(i)));
      const double share = error / (directions.row(k).norm() * data.row(i).norm() + 1e-300);
      worst = share <= worst ? worst : std::isnan(share) ? kInfinity : share;
    }
  }
  return worst;
}

/// Errors of 8-bit products may reach `tolerance` times the two lengths.
void check_products(const Matrix& data, const FloatMatrix& directions, const FloatMatrix& weights,
                    double tolerance) {
  const Index d = data.cols();
  ByteRows bytes;
  bytes.reshape(kWordWidth, d);
  const FloatMatrix padded = with_zeros(data, bytes.padded_columns());
  for (Index first = 0; first < kWordWidth; first += kBlockRows) {
    bytes.fill(padded.middleRows(first, kBlockRows), first);
  }

  FloatMatrix values(directions.rows(), kWordWidth), sums(weights.rows(), d);
  bytes.project(bytes.prepare(directions), values, 0);
  expect(worst_error(values, directions, data) <= tolerance,
         "each 8-bit projection is near, whatever its row's length", data);
  expect(values.col(3) == values.col(kWordRows - 1), "equal rows have equal rough projections",
         data);

  bytes.combine(weights, sums, 0);
  const Matrix exact = weights.leftCols(kWordRows).cast<double>();
  for (Index k = 0; k < exact.rows(); ++k) {
    const double error = (sums.row(k).cast<double>() - exact.row(k).lazyProduct(data)).norm();
    const Vector terms = exact.row(k).transpose().cwiseProduct(data.rowwise().norm());
    const double size = std::max(terms.norm(), exact.row(k).lazyProduct(data).norm());
    // Few columns hold large values, which leave the weights little room.
    expect(error <= std::max(3 * tolerance, d < 16 ? 0.45 / std::sqrt(d) : 0) * size,
           "8-bit weighted sums are near", data);
  }
}

void check_whole_rows() {
  for (const Index d : {1, 7, 20, 33, 101, 256, 600}) {
    const FloatMatrix directions = gaussian(7, d).cast<float>(),
                      weights = gaussian(7, kWordWidth).cast<float>();
    Matrix data = gaussian(kWordRows, d);
    data.row(5) *= 1e-8;
    data.row(7).setZero();
    data.row(kWordRows - 1) = data.row(3);
    check_products(data, directions, weights, 0.02);
    data.row(6) *= 300;
    check_products(data, directions, weights, 0.03);
    // Rows that end in zeros are not read to their ends.
    for (Index i = 8; i < std::min(d, kWordRows - 1); ++i) data.row(i).tail(d - i).setZero();
    data.topRightCorner(8, d / 2).setZero();
    data.row(kWordRows - 1) = data.row(3);
    check_products(data, directions, weights, 0.03);
    // The largest sums: every product has one sign, in all columns or in one.
    for (const Matrix& row : {Matrix(Matrix::Ones(1, d)), Matrix(Matrix::Identity(1, d))}) {
      for (const double sign : {-1, 1}) {
        check_products(sign * row.replicate(kWordRows, 1), row.cast<float>(),
                       FloatMatrix::Ones(1, kWordWidth), 0.1);
      }
    }
  }
}

/// The last column is the first but for noise of this size.
void check_whitening(double noise, double unit, double tolerance) {
  constexpr Index n = 500, d = 70;
  Executor executor(3);
  Matrix data = unit * gaussian(n, d);
  data.col(d - 1) = data.col(0) + noise * data.col(d - 1);
  const Indices all = index_range(0, n);
  Matrix covariance = moments(Rows::of(data), all, executor).gram / n;
  Mask varies = Mask::Ones(d);
  for (const Index j : {9, 10, 40}) {
    varies(j) = false;
    covariance.row(j).setZero();
    covariance.col(j).setZero();
  }
  const Root root = *Root::of_matrix(covariance, Vector::Constant(d, 1e-13), varies, executor);
  Matrix identity = Matrix::Identity(d, d);
  identity.bottomRows(3).setZero();
  const Matrix image = covariance.lazyProduct(root.matrix());
  expect(root.size() == d - 3 &&
             (root.matrix().transpose().lazyProduct(image) - identity).norm() < 1e-5,
         "a root has a coordinate for each column that varies, and then zeros", data);
  data(4, 9) = 1e9;
  data(5, 1) = 1e300;

  Whitened whitened;
  Rows rows = Rows::of(data);
  for (const double center : {0.3, -0.2}) {
    rows.center.setConstant(unit * center);
    whitened.assign(rows, all, root, executor);
    Matrix wanted = rows.gather(all).lazyProduct(root.matrix().leftCols(root.size()));
    wanted.row(5).setZero();
    expect(((whitened.matrix().cast<double>() - wanted).array().abs() <= tolerance).all(),
           "whitened rows are right about each centre, whatever lies in a flat column", data);
    expect(std::isinf(whitened.norms()(5)), "a row that is too long has an infinite norm", data);
  }
}

}  // namespace

void check_words() {
  check_whole_rows();
  check_whitening(1, 1, 1e-3);
  check_whitening(1, 1e20, 1e-3);
  check_whitening(1e-3, 1, 1e-2);
}

}  // namespace robcov
