#pragma once

#include "linalg/products.hpp"

namespace robcov {

/// Rows Y in 16 bits a value, for products with a few vectors at once. x86 multiplies and adds two
/// such values in the time of one float32.
///
/// Each row has a scale of its own, so equal rows give equal products wherever they stand. A
/// projection is off by about 1e-5 of the two lengths' product. A term of a weighted sum is off by
/// at most 1e-3 of the longest term in its block. No sum can overflow.
///
/// Ranges of rows begin and end at multiples of kBlockRows.
class ShortRows {
 public:
  /// Whether this CPU has the instruction. Without it the products are right, but slow.
#if defined(EIGEN_VECTORIZE_AVX2) && defined(__GNUC__)
  static constexpr bool kIsQuick = true;
#else
  static constexpr bool kIsQuick = false;
#endif

  /// Vectors in 16 bits: in each word one value from the first half, and one from the second.
  struct Words {
    MatrixOf<std::int32_t> pairs;
    FloatVector units;
  };
  static Words shorten(const ConstView<float>& vectors);

  /// Reuses the storage where it can. The contents are undefined until filled.
  void reshape(Index rows, Index columns);
  /// Fills whole blocks from row `first` on, with the chosen rows of `matrix` and then zeros.
  void fill(const ConstView<float>& matrix, RowSpan which, Index first);

  /// out = directions Y^T, for the rows from `first` on that `out` has room for.
  void project(const Words& directions, View<float> out, Index first) const;
  /// out = weights Y, for the rows from `first` on.
  void combine(const ConstView<float>& weights, View<float> out, Index first) const;

 private:
  Index columns_ = 0;
  // In strips that a tile reads: pairs of columns for each row, and in each block, pairs of rows
  // for each column.
  Eigen::ArrayX<std::int32_t> by_row_, by_column_;
  FloatVector units_;
  FloatVector largest_weights_;  // that each block can be multiplied by
};

}  // namespace robcov
