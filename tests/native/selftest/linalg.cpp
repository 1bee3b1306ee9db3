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

void check_transposed_products() {
  for (const Index d : {1, 5, 16, 37}) {
    const Matrix data = gaussian(500, d);
    const FloatMatrix rows = data.cast<float>();
    const Index width = round_up(rows.rows(), kPanelWidth<float>);
    const FloatMatrix weights = gaussian(7, width).cast<float>();
    Panels<float> packed;
    packed.reshape(d, width);
    packed.fill_transposed(rows, index_range(0, rows.rows()));
    FloatMatrix sums(7, d);
    multiply_transposed(weights, packed, 0, sums);
    expect(sums.isApprox(weights.leftCols(rows.rows()).lazyProduct(rows), 1e-4F),
           "weights times packed rows are their weighted sums", data);
  }
}

}  // namespace

void check_linalg() {
  check_factors();
  check_transposed_products();
}

}  // namespace robcov
