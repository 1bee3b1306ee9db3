#pragma once

#include "linalg/passes.hpp"

namespace robcov {

/// Sums over rows x with weights w. Without weights, each is 1.
struct Moments {
  double weight = 0, squared_weight = 0;  // of w, and of w^2
  Vector sum;                             // of w x
  Matrix gram;                            // of w x x^T

  /// Of no rows.
  static Moments zero(Index columns) {
    return {0, 0, Vector::Zero(columns), Matrix::Zero(columns, columns)};
  }

  /// Adds `other`, or with a sign of -1 takes it out.
  void add(const Moments& other, int sign, Executor& executor);
  /// Becomes the moments of x - origin.
  void move_origin(const Vector& origin);

  /// The columns in which subtraction has cost more than a few digits. `turnover` is the diagonal
  /// of all that was added.
  Indices imprecise_columns(const Vector& turnover) const;
  /// Sums all that involves these columns afresh. It must stand for the unweighted rows `which`.
  void refresh(const Rows& rows, IndexSpan which, IndexSpan columns, Executor& executor);
};

/// Some rows, with a positive weight for each, or with none.
struct WeightedRows {
  IndexSpan which;
  std::span<const double> weights{};
};

/// The moments of the chosen rows, each first multiplied by `right` if that is given.
Moments moments(const Rows& rows, IndexSpan which, Executor& executor,
                const Panels<double>* right = nullptr);
Moments weighted_moments(const Rows& rows, WeightedRows chosen, Executor& executor);

/// Gives the rows to sum out of positions first to first + size - 1. They must stay valid until
/// that worker's next call.
using RowChooser = Callback<WeightedRows(Index first, Index size, int worker)>;

/// The moments of rows that are chosen during the pass, from `count` positions.
Moments moments(const Rows& rows, Index count, const RowChooser& choose, Executor& executor,
                const Panels<double>* right = nullptr);

}  // namespace robcov
