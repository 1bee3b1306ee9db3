#pragma once

#include <cmath>

#include "base/types.hpp"

namespace robcov {

/// The squared length of a row x: |x factor|^2, or given a diagonal, |x * diagonal|^2 less that.
/// The second kind is for far more columns than rows, and needs no d x d matrix.
struct QuadraticForm {
  Matrix factor;
  Vector diagonal{};

  bool has_diagonal() const { return diagonal.size() > 0; }
  QuadraticForm over(double square) const {
    return {factor / std::sqrt(square), diagonal / std::sqrt(square)};
  }

  /// For a caller that has multiplied many rows by `factor` at once: `image` is |x factor|^2. An
  /// overflow stays one.
  template <typename T>
  double from_image(double image, const T* x) const {
    if (!has_diagonal()) return image;
    const auto row = Eigen::ArrayX<T>::Map(x, diagonal.size()).template cast<double>();
    return std::abs((row * diagonal.array()).square().sum() - image);
  }
  double of(const Vector& x) const {
    return from_image((factor.transpose() * x).squaredNorm(), x.data());
  }
};

}  // namespace robcov
