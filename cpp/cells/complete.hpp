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
  /// The row as the caller stored it, with the expectations of its missing and flagged cells.
  double* filled = nullptr;
  /// `filled` comes holding standard normal numbers, and gets draws in place of expectations.
  bool draws = false;
  double* distances = nullptr;        // squared, of the other cells
  bool* flagged = nullptr;            // needs cuts, as do the next two
  double* residuals = nullptr;        // NaN for a missing cell
  Matrix* flagged_by_side = nullptr;  // counts by column: below the centre, and above it
  /// Of the filled rows, with the covariance of what was filled: the E step of EM. Rows in which
  /// most cells are flagged are left out.
  Moments* moments = nullptr;
  const double* weights = nullptr;  // of the rows in those moments, if they are not all 1
  /// `flagged` comes holding each row's last flags, and the search starts from those alone.
  bool resumes = false;
};

/// Predicts the missing (NaN) and flagged cells of each row from its other cells.
void complete(const Rows& rows, IndexSpan which, const CellModel& model, const CellOutputs& outputs,
              Executor& executor);

}  // namespace robcov
