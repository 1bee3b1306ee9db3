#pragma once

// Threaded passes over chosen rows of the data, a cache-sized block at a time.

#include "base/rows.hpp"
#include "linalg/products.hpp"

namespace robcov {

/// The top rows of a scratch matrix, which grows as needed.
template <typename T>
View<T> scratch_block(MatrixOf<T>& scratch, Index rows, Index columns) {
  if (scratch.rows() < rows || scratch.cols() < columns) {
    scratch.resize(std::max(rows, scratch.rows()), std::max(columns, scratch.cols()));
  }
  return scratch.topLeftCorner(rows, columns);
}

/// Calls visit(i) for each row of a matrix of this shape. Moving a large one through memory is
/// worth sharing.
template <typename Visit>
void for_each_row(Index rows, Index columns, Executor& executor, Visit visit) {
  constexpr Index kRows = 32;
  executor.run(ceil_div(rows, kRows), 24.0 * rows * columns, [&](Index task, int) {
    for (Index i = task * kRows; i < std::min((task + 1) * kRows, rows); ++i) visit(i);
  });
}

/// Calls visit(first, block, worker) with the loaded rows which[first], which[first + 1], ...
template <typename T, typename Visit>
void for_each_block(const Rows& rows, RowSpan which, double flops_per_value, Executor& executor,
                    Visit visit) {
  const Index count = std::ssize(which);
  std::vector<MatrixOf<T>> loaded(executor.threads());
  // Fetching a value from memory takes about as long as 16 multiplications in the cache.
  const double flops = (16 + flops_per_value) * count * rows.columns;
  executor.run(ceil_div(count, kBlockRows), flops, [&](Index task, int worker) {
    const Index first = task * kBlockRows, size = std::min(kBlockRows, count - first);
    View<T> block = scratch_block(loaded[worker], size, rows.columns);
    rows.load<T>(which.subspan(first, size), block);
    visit(first, block, worker);
  });
}

/// Like for_each_block, but `visit` gets the block times `right`.
template <typename T, typename Visit>
void for_each_product(const Rows& rows, RowSpan which, const Panels<T>& right, Executor& executor,
                      Visit visit) {
  std::vector<MatrixOf<T>> products(executor.threads());
  for_each_block<T>(rows, which, 2.0 * right.columns(), executor,
                    [&](Index first, const View<T>& block, int worker) {
                      View<T> out = scratch_block(products[worker], block.rows(), right.columns());
                      multiply<T>(block, right, out);
                      visit(first, out, worker);
                    });
}

/// Copies the lower triangle's rows from `begin`, a multiple of a packet's lanes, to `end` onto the
/// upper one's columns.
template <typename T>
void mirror_rows(MatrixOf<T>& matrix, Index begin, Index end);
inline void mirror_lower(Matrix& matrix) { mirror_rows(matrix, 0, matrix.rows()); }

/// The chosen rows times `right`.
Matrix project(const Rows& rows, RowSpan which, const Matrix& right, Executor& executor);

/// Sums over rows x: of 1, of x, and of x x^T.
struct Moments {
  Index count = 0;
  Vector sum;
  Matrix gram;

  /// Adds `other`, or with a sign of -1 takes it out.
  void add(const Moments& other, int sign, Executor& executor);
  /// The columns in which subtraction has cost more than a few digits. `turnover` is the diagonal
  /// of all that was added.
  RowSet imprecise_columns(const Vector& turnover) const;
  /// Sums all that involves these columns afresh. `which` are the rows that it stands for.
  void refresh(const Rows& rows, RowSpan which, RowSpan columns, Executor& executor);
  /// Becomes the moments of x - origin.
  void move_origin(const Vector& origin);
  /// The sum of x x^T about the mean, with exact zeros for a constant column.
  Matrix scatter() const;
};

/// Turns `gram` into Moments::scatter, times `factor`.
void take_off_mean(Index count, const Vector& sum, View<double> gram, double factor);

/// The moments of the chosen rows, each first multiplied by `right` if that is given.
Moments moments(const Rows& rows, RowSpan which, Executor& executor,
                const Panels<double>* right = nullptr);

/// Gives the rows to sum out of positions first to first + size - 1. They must stay valid until
/// that worker's next call.
using RowChooser = std::function<RowSpan(Index first, Index size, int worker)>;

/// The moments of rows that are chosen during the pass, from `count` positions.
Moments moments(const Rows& rows, Index count, const RowChooser& choose, Executor& executor,
                const Panels<double>* right = nullptr);

}  // namespace robcov
