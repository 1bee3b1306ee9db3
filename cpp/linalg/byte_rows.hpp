#pragma once

#include "linalg/words.hpp"

namespace robcov {

/// Rows Y in 8 bits a value, for rough products with a few vectors at once. x86 multiplies and adds
/// four such values in the time of one float32.
///
/// An error is some 5% of what the product would be if its terms had random signs, which is how far
/// a sample is from its population anyway. For rows that vary in one column alone, it is 15%.
///
/// Sums have 16 bits. Each covers a block of rows or a segment of columns, within which both
/// operands are so short that it fits, by Cauchy-Schwarz. Wrapping on the way does no harm.
///
/// Ranges of rows begin and end at multiples of kBlockRows.
class ByteRows {
 public:
  /// Reuses the storage where it can. The contents are undefined until filled.
  void reshape(Index rows, Index columns);
  /// The columns that `fill` reads. Those past the rows' own must be zero.
  Index padded_columns() const;
  /// Fills one block.
  void fill(const ConstView<float>& block, Index first);

  struct Directions {
    MatrixOf<Word> words;
    FloatVector units;
  };
  Directions prepare(const ConstView<float>& directions) const;

  /// out = directions Y^T, for the rows from `first` on that `out` has room for.
  void project(const Directions& directions, View<float> out, Index first) const;
  /// out = weights Y, for the rows from `first` on.
  void combine(const ConstView<float>& weights, View<float> out, Index first) const;

 private:
  /// Of each row's longest segment.
  Eigen::ArrayXf lengths(const ConstView<float>& padded) const;

  Index columns_ = 0, segments_ = 0, depth_ = 0;  // a segment has 2 * depth_ columns
  // Runs of packets, each after the sums that it starts from. They go along a segment for some
  // rows, and down a block for some columns.
  Eigen::ArrayX<Word> by_row_, by_column_;
  FloatVector units_;
  FloatVector longest_weights_;  // that each block can be multiplied by
};

}  // namespace robcov
