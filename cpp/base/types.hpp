#pragma once

#include <limits>
#include <numeric>
#include <span>
#include <vector>

#include "base/eigen.hpp"

// GCC vectorizes a short loop only if it has not unrolled it first.
#if defined(__GNUC__) && !defined(__clang__)
#define ROBCOV_KEEP_LOOP _Pragma("GCC unroll 4")
#else
#define ROBCOV_KEEP_LOOP
#endif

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
  RowSet chosen(rows.size());
  size_t size = 0;
  for (const Index row : rows) {
    chosen[size] = row;
    size += static_cast<bool>(holds(row));
  }
  chosen.resize(size);
  return chosen;
}

/// The positions at which `mask` is `wanted`.
inline RowSet positions_of(const Mask& mask, bool wanted = true) {
  const bool* const flags = mask.data();
  int set = 0;
  for (const unsigned char flag :
       std::span(reinterpret_cast<const unsigned char*>(flags), mask.size()))
    set += flag;
  const Index count = wanted ? set : mask.size() - set;
  RowSet chosen(count);
  for (Index i = 0, size = 0; size < count; ++i) {
    chosen[size] = i;
    size += flags[i] == wanted;
  }
  return chosen;
}

}  // namespace robcov
