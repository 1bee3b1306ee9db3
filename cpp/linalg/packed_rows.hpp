#pragma once

#include "linalg/products.hpp"

namespace robcov {

/// Some rows Y of a matrix, packed for products with a few directions at once.
///
/// Directions are rows. So are the values along each, which run over the places of Y's rows and
/// then over zeros, up to `width`.
class PackedRows {
 public:
  /// Called with a range of places, which starts and ends at a panel, and the range's number.
  using Visit = Callback<void(Index first, Index size, Index chunk)>;
  /// Called with the values of some places. A chunk's pieces come in order.
  using Take = Callback<void(Index first, const View<float>& piece, Index chunk)>;

  void assign(const ConstView<float>& matrix, IndexSpan which, Executor& executor);

  Index count() const { return count_; }
  Index width() const { return width_; }
  Index dimension() const { return dimension_; }

  Index chunks() const { return ceil_div(width(), chunk_width()); }
  void sweep(double flops_per_row, Executor& executor, const Visit& visit) const;

  /// out = directions Y^T, without the zeros.
  void project(const ConstView<float>& directions, View<float> out, Executor& executor) const;
  /// The same, handed over a piece at a time.
  void project_in_pieces(const ConstView<float>& directions, Executor& executor,
                         const Take& take) const;
  /// The same on this thread, for a range of places that begins at the edge of a block.
  void project_range(const ConstView<float>& directions, Index begin, Index end, Index chunk,
                     const Take& take) const;
  /// weights Y. `before` is called on each range before it is read.
  FloatMatrix combine(
      const ConstView<float>& weights, Executor& executor,
      const Visit& before = [](Index, Index, Index) {}) const;

 private:
  Index chunk_width() const;

  Index count_ = 0, width_ = 0, dimension_ = 0;
  Panels<float> packed_;  // Y^T
};

/// For each of the chosen rows, each times its scale, the sum of the fourth powers of its inner
/// products with the others.
FloatVector fourth_power_sums(const ConstView<float>& matrix, IndexSpan which,
                              const FloatVector& scales, Executor& executor);

}  // namespace robcov
