#pragma once

#include "estimate/moments.hpp"

namespace robcov {

/// A Gaussian about the centre of a Rows.
struct CellModel {
  Matrix precision;
  /// By column, the squared residual above which a cell is flagged: for a value below the centre,
  /// and for one above it. If empty, none is.
  Eigen::ArrayXd low_cuts, high_cuts;
};

/// Where `complete` writes, row by row in the order given. A null pointer skips that output.
struct CellOutputs {
  double* filled = nullptr;  // the row, with the expectations of its missing and flagged cells
  /// `filled` comes holding standard normal numbers, and gets draws in place of expectations.
  bool draws = false;
  double* distances = nullptr;  // squared, of the other cells
  bool* flagged = nullptr;      // needs cuts, as does the next
  double* residuals = nullptr;  // NaN for a missing cell
  /// Of the filled rows, with the covariance of what was filled: the E step of EM. Rows in which
  /// most cells are flagged are left out.
  Moments* moments = nullptr;
  const double* weights = nullptr;  // of the rows in those moments, if they are not all 1
};

/// Predicts the missing (NaN) and flagged cells of each row from its other cells.
void complete(const Rows& rows, IndexSpan which, const CellModel& model, const CellOutputs& outputs,
              Executor& executor);

}  // namespace robcov
