#pragma once

#include "adaptive/whitened.hpp"
#include "linalg/byte_rows.hpp"

namespace robcov {

/// The kept rows of the whitened sample, Y, packed for products with a few directions at once.
///
/// Directions are rows. So are the values along each, which run over the members and then over
/// zeros, up to `width`. Many long rows are held in 8 bits too, if the CPU is quick at those.
class Members {
 public:
  /// Called with a range of places, which starts and ends at a panel, and the range's number.
  using Visit = std::function<void(Index first, Index size, Index chunk)>;

  void assign(const Whitened& whitened, Executor& executor) {
    assign(whitened, whitened.members(), executor);
  }
  /// Only some of them, in any order.
  void assign(const Whitened& whitened, Indices positions, Executor& executor);

  /// Their positions in the sample.
  const Indices& positions() const { return positions_; }
  Index count() const { return std::ssize(positions_); }
  Index width() const { return norms_.size(); }
  Index dimension() const { return dimension_; }

  /// As in Whitened.
  const Eigen::ArrayXf& norms() const { return norms_; }
  const Eigen::ArrayXf& emphasis() const { return emphasis_; }

  Index chunks() const { return ceil_div(width(), chunk_width()); }
  void sweep(double flops_per_row, Executor& executor, const Visit& visit) const;

  /// out = directions Y^T, without the zeros.
  void project(const ConstView<float>& directions, View<float> out, Executor& executor) const;
  /// Roughly the same, handed over a piece at a time. A chunk's pieces come in order.
  using Take = std::function<void(Index first, const View<float>& piece, Index chunk)>;
  void project_roughly(const ConstView<float>& directions, Executor& executor,
                       const Take& take) const;
  /// The same on this thread, for the places from `first` on, which is at the edge of a block.
  void project_roughly(const ConstView<float>& directions, Index first, const Take& take) const;
  /// Roughly weights Y. `before` is called on each range before it is read.
  FloatMatrix combine(const ConstView<float>& weights, Executor& executor,
                      const Visit& before = {}) const;

 private:
  Index chunk_width() const;
  /// Projects a range roughly, when called.
  Visit rough_projector(const ConstView<float>& directions, const Take& take) const;
  /// Fills whole blocks from `first` on, with the chosen rows and then zeros.
  void round(const ConstView<float>& matrix, IndexSpan chosen, Index first);

  Indices positions_;
  Index dimension_ = 0;
  bool is_whole_ = false;  // whether `bytes_` is in use
  ByteRows bytes_;
  Panels<float> packed_;  // Y^T
  Eigen::ArrayXf norms_, emphasis_;
};

}  // namespace robcov
