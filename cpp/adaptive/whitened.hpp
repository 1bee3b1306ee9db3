#pragma once

#include "adaptive/root.hpp"

namespace robcov {

/// The whitened sample Y, in float32.
/// Only decisions depend on it; the estimate is summed from the data, in float64.
class Whitened {
 public:
  /// Called with a range of rows, and the number (below chunks()) of the chunk that holds it.
  using Visit = std::function<void(Index first, Index size, Index chunk)>;

  void assign(const Rows& centered, IndexSpan sample, const Root& root, Executor& executor);

  /// Sets the rows that count.
  void restrict_to(const Mask& kept);

  ConstView<float> matrix() const { return storage_.leftCols(columns_); }
  Index rows() const { return storage_.rows(); }
  Index columns() const { return columns_; }
  /// Squared. A row too long for float32 has an infinite norm, and zeros in Y.
  const FloatVector& norms() const { return norms_; }
  const Indices& members() const { return members_; }
  float median_norm() const { return median_norm_; }
  /// 1, or what shortens a long row to a usual length, so that heavy tails do not drown out groups.
  const FloatVector& emphasis() const { return emphasis_; }

  Index chunks() const { return ceil_div(rows(), chunk_rows()); }
  /// Visits all rows, a block at a time. The blocks of one chunk come in order, on one thread.
  void sweep(double flops_per_row, Executor& executor, const Visit& visit) const;

 private:
  Index chunk_rows() const;

  FloatMatrix storage_;
  Index columns_ = 0;
  FloatVector norms_, emphasis_;
  Indices members_;
  float median_norm_ = 0;
};

}  // namespace robcov
