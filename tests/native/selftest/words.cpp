// Products in 8 bits.

#include <cmath>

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

}  // namespace

void check_words() { check_whole_rows(); }

}  // namespace robcov
