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
using FloatSpan = std::span<const float>;
/// One flag a row.
using Mask = Eigen::ArrayX<bool>;

/// Row numbers, columns or positions in a sample, as the name says. Ascending unless said
/// otherwise.
using Indices = std::vector<Index>;
using IndexSpan = std::span<const Index>;

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr float kFloatInfinity = std::numeric_limits<float>::infinity();
/// Sizes that can still be added to, or divided by, in float32.
inline constexpr float kHuge = 1e30F, kTiny = 1e-30F;

constexpr Index ceil_div(Index a, Index b) { return (a + b - 1) / b; }
constexpr Index round_up(Index a, Index b) { return ceil_div(a, b) * b; }

template <typename Contiguous>
FloatSpan span_of(const Contiguous& values) {
  return {values.data(), static_cast<size_t>(values.size())};
}

inline Indices index_range(Index begin, Index end) {
  Indices indices(end - begin);
  std::iota(indices.begin(), indices.end(), begin);
  return indices;
}

template <typename Predicate>
Indices indices_where(IndexSpan indices, Predicate holds) {
  Indices chosen(indices.size());
  size_t size = 0;
  for (const Index index : indices) {
    chosen[size] = index;
    size += static_cast<bool>(holds(index));
  }
  chosen.resize(size);
  return chosen;
}

/// The positions at which `mask` is `wanted`.
inline Indices positions_of(const Mask& mask, bool wanted = true) {
  const bool* const flags = mask.data();
  int set = 0;
  for (const unsigned char flag :
       std::span(reinterpret_cast<const unsigned char*>(flags), mask.size()))
    set += flag;
  const Index count = wanted ? set : mask.size() - set;
  Indices chosen(count);
  for (Index i = 0, size = 0; size < count; ++i) {
    chosen[size] = i;
    size += flags[i] == wanted;
  }
  return chosen;
}

}  // namespace robcov
