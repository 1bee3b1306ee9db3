#pragma once

#include "base/random.hpp"

namespace robcov {

/// `count` roughly leading eigenvectors, as rows, of the symmetric map `apply` on rows of `size`.
template <typename Apply>
FloatMatrix leading_eigenvectors(Index count, Index size, int steps, Random& random, Apply apply) {
  FloatMatrix basis(count, size);
  for (float& entry : basis.reshaped()) entry = static_cast<float>(random.uniform() - 0.5);
  for (int step = 0; step < steps; ++step) {
    basis = apply(basis);
    for (Index i = 0; i < count; ++i) {
      for (Index j = 0; j < i; ++j) basis.row(i) -= basis.row(i).dot(basis.row(j)) * basis.row(j);
      basis.row(i).normalize();
    }
  }
  return basis;
}

}  // namespace robcov
