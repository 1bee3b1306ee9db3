#pragma once

#include "adaptive/whitened.hpp"
#include "linalg/short_rows.hpp"

namespace robcov {

/// The kept rows of the whitened sample, Y, packed for products with a few directions at once.
///
/// Directions are rows. So are the values along each, which run over the members and then over
/// zeros, up to `width`. Many long rows are held as ShortRows, if the CPU is quick at those.
class Members {
 public:
  /// Called with a range of places, which starts and ends at a panel, and the range's number.
  using Visit = std::function<void(Index first, Index size, Index chunk)>;

  void assign(const Whitened& whitened, Executor& executor);

  /// Their positions in the sample.
  const RowSet& positions() const { return positions_; }
  Index count() const { return std::ssize(positions_); }
  Index width() const { return presence_.size(); }
  Index dimension() const { return dimension_; }

  /// 1 for a member.
  const Eigen::ArrayXf& presence() const { return presence_; }
  /// As in Whitened.
  const Eigen::ArrayXf& norms() const { return norms_; }
  const Eigen::ArrayXf& emphasis() const { return emphasis_; }

  Index chunks() const { return ceil_div(width(), chunk_width()); }
  void sweep(double flops_per_row, Executor& executor, const Visit& visit) const;

  /// out = directions Y^T. `after` is called on each range once it is written.
  void project(const ConstView<float>& directions, View<float> out, Executor& executor,
               const Visit& after = {}) const;
  /// weights Y. `before` is called on each range before it is read.
  FloatMatrix combine(const ConstView<float>& weights, Executor& executor,
                      const Visit& before = {}) const;

 private:
  Index chunk_width() const;

  RowSet positions_;
  Index dimension_ = 0;
  bool is_short_ = false;  // which of these two is in use
  ShortRows short_;
  Panels<float> packed_;  // Y^T
  Eigen::ArrayXf presence_, norms_, emphasis_;
};

}  // namespace robcov
