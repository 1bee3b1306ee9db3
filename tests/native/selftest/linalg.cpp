// Factors and products.

#include <cmath>

#include "checks.hpp"
#include "linalg/factor.hpp"
#include "linalg/passes.hpp"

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
    // One strong factor, in units far outside the range of float32.
    Vector units(d);
    for (Index j = 0; j < d; ++j) units(j) = std::pow(10.0, 30 * (j % 5 - 2));
    const Matrix shape = Matrix::Ones(d, d) + 1e-3 / d * gram,
                 scaled = units.asDiagonal() * shape * units.asDiagonal();
    for (const auto& [share, tolerance] : {std::pair(0.06, 1e-3), {1e-3, 1e-9}}) {
      const Matrix root =
          units.asDiagonal() * *inverse_root(scaled, share * units.cwiseAbs2(), executor);
      const Matrix image = (shape + share * identity).lazyProduct(root);
      expect(identity.isApprox(root.transpose().lazyProduct(image), tolerance),
             "the inverse root whitens, and to full precision unless the ridge is ample", data);
    }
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

void check_refreshed_moments() {
  Executor executor(3);
  for (const Index spoilt : {1, 3, 20}) {
    Matrix data = gaussian(700, 21);
    data.row(0).tail(spoilt).setConstant(1e12);
    data(1, 20) = 1e200;
    const Rows rows = Rows::of(data);
    Moments sums = moments(rows, row_range(0, 700), executor);
    const Vector turnover = sums.gram.diagonal();
    sums.add(moments(rows, row_range(0, 2), executor), -1, executor);
    const RowSet columns = sums.imprecise_columns(turnover);
    expect(columns == row_range(21 - spoilt, 21), "the columns that lost digits are named", data);
    sums.refresh(rows, row_range(2, 700), columns, executor);
    const Moments wanted = moments(rows, row_range(2, 700), executor);
    expect(sums.count == 698 && sums.sum.isApprox(wanted.sum, 1e-12) &&
               sums.gram.isApprox(wanted.gram, 1e-13) && sums.gram == sums.gram.transpose(),
           "refreshed moments bear no trace of the rows that left", data);
  }
}

}  // namespace

void check_linalg() {
  check_factors();
  check_moments();
  check_transposed_products();
  check_refreshed_moments();
}

}  // namespace robcov
