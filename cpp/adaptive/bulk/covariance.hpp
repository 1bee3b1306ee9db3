#pragma once

#include "base/types.hpp"

namespace robcov {

/// A covariance C, or where the columns far outnumber the rows, rows Z for which C = Z^T Z.
struct Covariance {
  Matrix matrix;
  bool is_factored = false;
  Vector variances;

  Vector times(const Vector& v) const {
    const Vector image = matrix * v;
    return is_factored ? matrix.transpose() * image : image;
  }
};

}  // namespace robcov
