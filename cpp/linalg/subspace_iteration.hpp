#pragma once

#include "base/types.hpp"

namespace robcov {

/// Turns the rows of `basis` roughly into the leading eigenvectors of the symmetric map `apply`.
template <typename Apply>
FloatMatrix leading_eigenvectors(FloatMatrix basis, int steps, Apply apply) {
  for (int step = 0; step < steps; ++step) {
    basis = apply(basis);
    for (Index i = 0; i < basis.rows(); ++i) {
      for (Index j = 0; j < i; ++j) basis.row(i) -= basis.row(i).dot(basis.row(j)) * basis.row(j);
      basis.row(i).normalize();
    }
  }
  return basis;
}

/// Roughly the leading eigenvector of rows^T rows, as a row.
inline FloatMatrix top_direction(const FloatMatrix& rows, int steps = 8) {
  Index longest = 0;
  rows.rowwise().squaredNorm().maxCoeff(&longest);
  return leading_eigenvectors(rows.row(longest), steps, [&](const FloatMatrix& row) {
    FloatMatrix image = FloatMatrix::Zero(1, rows.cols());
    for (Index i = 0; i < rows.rows(); ++i)
      image.row(0) += rows.row(i).dot(row.row(0)) * rows.row(i);
    return image;
  });
}

}  // namespace robcov
