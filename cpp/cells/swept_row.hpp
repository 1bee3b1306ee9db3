#pragma once

#include "base/executor.hpp"

namespace robcov {

/// A sweep works on whole packets. So the rows that it reads have this many values, the last zeros.
Index swept_width(Index columns);

/// One centred row under a Gaussian of precision P, with a set F of its cells set aside. Moving a
/// cell in or out of F is a sweep of P, and costs O(k d) with k cells in F.
class SweptRow {
 public:
  /// `precision` has `swept_width` columns. Without `watches`, nothing is kept for the other cells,
  /// and a sweep costs O(k^2).
  SweptRow(const Matrix& precision, bool watches, Executor& executor);

  /// Starts on a row z, given z P, and sets aside `cells`. Without `watches`, z P is read at those
  /// alone, and if the last row had the same ones, their covariance is reused. With `draws`, a
  /// standard normal number by column, `deviate` is defined.
  void start(const double* pull, IndexSpan cells, const double* draws = nullptr);
  /// Empties F, so that the next row reuses nothing.
  void clear();
  void set_aside(Index cell);
  /// `slot` is a position in `aside`. The last cell moves there.
  void take_back(Index slot);

  IndexSpan aside() const { return aside_; }
  bool is_aside(Index cell) const { return closed_(cell) > 0; }
  /// By slot: the value less its expectation given the other cells, and their covariance.
  double error(Index slot) const { return error_(slot); }
  double covariance(Index a, Index b) const { return covariance_(a, b); }
  /// A draw from that distribution, less its mean.
  double deviate(Index slot) const { return deviate_(slot); }
  /// How much shorter the row's squared distance is without F.
  double relief() const { return relief_; }

  /// For each cell outside F: its error given the rest of those, in deviations.
  void write_residuals(double* out) const;
  /// The first cell outside F whose squared residual is most above its cut, or -1.
  Index worst(const double* cuts) const;

 private:
  /// Adds `variance` w w^T to the covariance of F, and takes `error` w from its errors. Here w is
  /// `weights_`: the regression of the cell that moves on the rest of F, and -1 in its own slot.
  void sweep(double error, double variance);

  const Matrix& precision_;
  bool watches_;
  Executor& executor_;
  Indices aside_;
  Matrix covariance_;  // by slot, as are the next. It and `error_` are zero beyond F.
  Vector error_, deviate_, weights_;
  Vector closed_;                            // infinite at the cells of F, and otherwise zero
  Vector pull_, diagonal_, first_diagonal_;  // of z P and P, swept
  double relief_ = 0;
};

}  // namespace robcov
