#pragma once

#include "base/executor.hpp"
#include "linalg/tile.hpp"

namespace robcov {

/// Rows that a product takes at once: a whole number of tiles and panels that stays in the cache.
inline constexpr Index kBlockRows = 96;

/// A right operand, cut into strips of kPanelWidth columns that are each contiguous. The last is
/// padded with zeros as far as products read it.
template <typename T>
class Panels {
 public:
  Panels() = default;

  /// Packs and trims.
  explicit Panels(const ConstView<T>& matrix);

  /// Sets the shape, reusing the storage where it can. The contents are undefined until filled.
  void reshape(Index depth, Index columns);
  /// Fills rows from `first_row` on.
  void fill(const ConstView<T>& rows, Index first_row = 0);
  /// Fills whole panels from `first_column` on, with the chosen rows of `matrix` and then zeros.
  void fill_transposed(const ConstView<T>& matrix, IndexSpan which, Index first_column = 0);
  void pack(const ConstView<T>& matrix) {
    reshape(matrix.rows(), matrix.cols());
    fill(matrix);
  }
  /// Notes where each whole panel's trailing zero rows start: a triangular operand costs half.
  void trim();

  Index depth() const { return depth_; }
  Index columns() const { return columns_; }
  Index count() const { return ceil_div(columns_, kPanelWidth<T>); }
  Index depth(Index panel) const { return used_depth_.empty() ? depth_ : used_depth_[panel]; }
  const T* panel(Index index) const { return storage_.data() + index * depth_ * kPanelWidth<T>; }

 private:
  T* writable(Index index) { return storage_.data() + index * depth_ * kPanelWidth<T>; }

  Index depth_ = 0, columns_ = 0;
  std::vector<Index> used_depth_;
  Eigen::VectorX<T> storage_;
};

/// out = left * right, on this thread, for the columns of `right` from panel `first_panel` on that
/// `out` has room for.
template <typename T>
void multiply(const ConstView<T>& left, const Panels<T>& right, View<T> out, Index first_panel = 0);

/// out = left * right^T, on this thread, for the columns of `right` from panel `first_panel` on.
/// `left` must be a whole number of panels wide.
void multiply_transposed(const ConstView<float>& left, const Panels<float>& right,
                         Index first_panel, View<float> out);

/// sum += rows^T * rows, on this thread. Only the lower triangle of `sum` is meaningful.
template <typename T>
void add_gram(const Panels<T>& rows, View<T> sum);
/// The same for the rows of `sum` from `top` to `bottom`, each at the edge of a panel or of `sum`.
template <typename T>
void add_gram_rows(const Panels<T>& rows, View<T> sum, Index top, Index bottom);

/// The squared length of each row.
template <typename T>
void squared_norms(const std::type_identity_t<ConstView<T>>& rows, T* out);

/// left * right, threaded.
template <typename T>
MatrixOf<T> product(const ConstView<T>& left, const ConstView<T>& right, Executor& executor);

}  // namespace robcov
