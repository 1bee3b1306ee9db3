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

/// Cuts rows into a few chunks, whatever the thread count, so that each can have sums of its own.
class Chunks {
 public:
  /// Called with a range of rows, and the number of the chunk that holds it.
  using Visit = Callback<void(Index first, Index size, Index chunk)>;

  explicit Chunks(Index rows)
      : rows_(rows), step_(round_up(ceil_div(rows, kMost), 2 * kBlockRows)) {}

  Index count() const { return ceil_div(rows_, step_); }
  /// Visits all rows, a block at a time. The blocks of one chunk come in order, on one thread.
  void sweep(double flops_per_row, Executor& executor, const Visit& visit) const;

 private:
  static constexpr Index kMost = 16;
  Index rows_, step_;
};

/// Calls visit(first, block, worker) with the loaded rows which[first], which[first + 1], ...
template <typename T, typename Visit>
void for_each_block(const Rows& rows, IndexSpan which, double flops_per_value, Executor& executor,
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
void for_each_product(const Rows& rows, IndexSpan which, const Panels<T>& right, Executor& executor,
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

/// `factor` times the inner product of each pair of the chosen rows, and then zeros up to `width`.
FloatMatrix inner_products(const ConstView<float>& matrix, IndexSpan which, float factor,
                           Index width);

/// The chosen rows times `right`.
Matrix project(const Rows& rows, IndexSpan which, const Matrix& right, Executor& executor);

}  // namespace robcov
