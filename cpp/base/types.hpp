#pragma once

#include <limits>
#include <numeric>
#include <span>
#include <vector>

#include "base/eigen.hpp"

namespace robcov {

using Index = Eigen::Index;

/// Every matrix is row-major: one observation is one contiguous row.
template <typename T>
using MatrixOf = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
template <typename T>
using View = Eigen::Ref<MatrixOf<T>>;
template <typename T>
using ConstView = Eigen::Ref<const MatrixOf<T>>;

using Matrix = MatrixOf<double>;
using Vector = Eigen::VectorXd;
using FloatMatrix = MatrixOf<float>;
using FloatVector = Eigen::VectorXf;
/// One flag a row.
using Mask = Eigen::ArrayX<bool>;

/// Row numbers, ascending unless said otherwise.
using RowSet = std::vector<Index>;
using RowSpan = std::span<const Index>;

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr Index ceil_div(Index a, Index b) { return (a + b - 1) / b; }
constexpr Index round_up(Index a, Index b) { return ceil_div(a, b) * b; }

inline RowSet row_range(Index begin, Index end) {
  RowSet rows(end - begin);
  std::iota(rows.begin(), rows.end(), begin);
  return rows;
}

template <typename Predicate>
RowSet rows_where(RowSpan rows, Predicate holds) {
  RowSet chosen;
  chosen.reserve(rows.size());
  for (const Index row : rows) {
    if (holds(row)) chosen.push_back(row);
  }
  return chosen;
}

}  // namespace robcov
