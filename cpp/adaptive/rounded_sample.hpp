#pragma once

#include "adaptive/root.hpp"
#include "linalg/short_rows.hpp"

namespace robcov {

/// A 16-bit copy of the sample, made when it is first whitened. A fit whitens up to dozens of
/// times, and this halves the products and reads a quarter of the memory.
class RoundedSample {
 public:
  /// Called for each range of rows once it is written.
  using Finish = std::function<void(Index first, Index size)>;

  /// The columns that `whiten` needs room for.
  static Index width(Index columns);

  /// Returns false, and does nothing, if 16 bits would be too coarse or no quicker. `length` is
  /// that of a typical row. From call to call, `centered` may change only its centre.
  bool whiten(const Rows& centered, RowSpan sample, const Root& root, double length,
              View<float> out, Executor& executor, const Finish& finish);

 private:
  ShortVectors rows_;
  Vector center_;  // empty until the copy is made
};

}  // namespace robcov
