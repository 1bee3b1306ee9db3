#pragma once

#include "base/types.hpp"

namespace robcov {

/// The caller's float32 or float64 array, in any layout, read as (x - center) * multiplier.
/// The core works in these coordinates throughout, and never copies or writes the whole array.
struct Rows {
  const void* data = nullptr;
  bool is_float32 = false;
  Index count = 0, columns = 0;
  Index row_stride = 0, column_stride = 0;  // in elements
  Vector center, multiplier;

  /// `matrix` as it stands. It must outlive the result.
  static Rows of(const Matrix& matrix);

  /// Fills the first rows of `out`. Centring happens in float64 whatever T is.
  template <typename T>
  void load(IndexSpan which, View<T> out) const;
  /// The same for the `chosen` columns alone, each to an array of its own.
  template <typename T>
  void load_columns(IndexSpan which, IndexSpan chosen, T* const* out) const;

  Matrix gather(IndexSpan which) const;

  /// As the caller stored it.
  double raw(Index row, Index column) const {
    const Index at = row * row_stride + column * column_stride;
    return is_float32 ? static_cast<const float*>(data)[at] : static_cast<const double*>(data)[at];
  }
  /// Whether the row, as the caller stored it, is free of NaN and infinity.
  bool is_finite(Index row) const;
};

}  // namespace robcov
