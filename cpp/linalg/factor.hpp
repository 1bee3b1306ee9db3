#pragma once

// Factorizations. The triangular ones run on our tile, which is faster than Eigen's and compiles
// in a fraction of the time.

#include <optional>

#include "base/executor.hpp"

namespace robcov {

/// Upper triangular R with R^T R = matrix, or nothing if that is not numerically positive definite.
std::optional<Matrix> cholesky(const Matrix& matrix, Executor& executor);

Matrix invert_upper(const Matrix& upper, Executor& executor);

/// The inverse of the Cholesky factor of `matrix` plus a diagonal `ridge`, if that has one. It may
/// be good to four digits only, where the ridge is a fair share of the whole diagonal.
std::optional<Matrix> inverse_root(const Matrix& matrix, const Vector& ridge, Executor& executor);

/// The inverse, or nothing if `matrix` is not numerically positive definite.
std::optional<Matrix> invert(const Matrix& matrix, Executor& executor);

struct PivotedQr {
  Matrix upper;     // rank x columns, in the order below
  Indices columns;  // the original index of each column
};

/// Householder QR that pivots on columns and on rows, which keeps it backward stable row by row
/// however unequal the rows' sizes. It stops once no column has more than `tolerance` left.
PivotedQr pivoted_qr(const Matrix& matrix, double tolerance, Executor& executor);

}  // namespace robcov
