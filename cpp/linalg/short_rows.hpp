#pragma once

#include "linalg/words.hpp"

namespace robcov {

/// Vectors in 16 bits a value, two values to a word.
struct ShortVectors {
  MatrixOf<Word> pairs;
  FloatVector units;  // not finite for a vector whose squared length is not

  ShortVectors() = default;
  /// The contents are undefined until filled.
  ShortVectors(Index count, Index size);
  explicit ShortVectors(const ConstView<float>& vectors);

  void fill(const ConstView<float>& vectors, Index first);
};

/// Rows Y in 16 bits a value, packed for products. x86 multiplies and adds two such values in the
/// time of one float32.
///
/// Each row has a scale of its own, so equal rows give equal products wherever they stand. No sum
/// can overflow. A triangular Y costs half.
class ShortRows {
 public:
  /// The deviation of a product's error, over the two lengths.
  static constexpr double kError = 1.25e-5;
  /// Ranges of rows begin and end at multiples of this.
  static constexpr Index kStrip = 2 * kWordLanes;

  /// Reuses the storage where it can. The contents are undefined until filled.
  void reshape(Index rows, Index columns);
  void fill(const ConstView<float>& rows, Index first);

  /// The length of the longest row.
  float longest() const;

  /// out = V Y^T, for the vectors from `top` on and the rows from `first` on that `out` has room
  /// for.
  void project(const ShortVectors& vectors, Index top, View<float> out, Index first) const;

 private:
  Index depth_ = 0;
  Eigen::ArrayX<Word> words_;  // a packet of rows at a time
  FloatVector units_;
  RowSet used_depth_;  // of each strip, before its trailing zeros
};

}  // namespace robcov
