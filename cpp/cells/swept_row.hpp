#pragma once

#include "base/executor.hpp"

namespace robcov {

/// One centred row under a Gaussian of precision P, with a set F of its cells set aside. Moving a
/// cell in or out of F is a sweep of P, and costs O(k d) with k cells in F.
class SweptRow {
 public:
  using Values = Eigen::Ref<const Eigen::RowVectorXd>;

  /// Without `watches`, nothing is kept for the other cells, and a sweep costs O(k^2).
  SweptRow(const Matrix& precision, bool watches, Executor& executor);

  /// Starts on a row z, given z P, and sets aside `cells`. If the last row had the same ones, their
  /// covariance is reused. With `draws`, a standard normal number by column, `deviate` is defined.
  void start(const Values& pull, IndexSpan cells, const double* draws = nullptr);
  void set_aside(Index cell);
  /// `slot` is a position in `aside`. The last cell moves there.
  void take_back(Index slot);

  IndexSpan aside() const { return aside_; }
  bool is_aside(Index cell) const { return open_(cell) == 0; }
  /// By slot: the value less its expectation given the other cells, and their covariance.
  double error(Index slot) const { return error_(slot); }
  double covariance(Index a, Index b) const { return covariance_(a, b); }
  /// A draw from that distribution, less its mean.
  double deviate(Index slot) const { return deviate_(slot); }
  /// How much shorter the row's squared distance is without F.
  double relief() const { return relief_; }

  /// For a cell outside F: its error given the rest of those, in deviations.
  double residual(Index cell) const { return pull_(cell) / std::sqrt(diagonal_(cell)); }
  /// The cell outside F whose squared residual is most above its cut, or -1.
  Index worst(const Eigen::ArrayXd& cuts);

 private:
  /// Takes P(cell, :) less its regression `weights_` on F into the state of the other cells.
  void update_others(Index cell, double error, double inverse_pivot);

  const Matrix& precision_;
  bool watches_;
  Executor& executor_;
  Indices aside_;
  Matrix covariance_;
  Vector error_, deviate_, weights_, links_;
  Eigen::ArrayXd open_, pull_, diagonal_, column_;
  double relief_ = 0;
};

}  // namespace robcov
