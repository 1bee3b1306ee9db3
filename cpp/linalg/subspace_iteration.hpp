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

}  // namespace robcov
