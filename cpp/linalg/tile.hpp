#pragma once

#include "base/types.hpp"

#if defined(__GNUC__)
#define ROBCOV_UNROLL _Pragma("GCC unroll 8")
#else
#define ROBCOV_UNROLL
#endif

namespace robcov {

namespace simd = Eigen::internal;

template <typename T>
using Packet = typename simd::packet_traits<T>::type;
template <typename T>
inline constexpr Index kLanes = simd::packet_traits<T>::size;
using Floats = Packet<float>;

// A tile of the result lives in registers: kTileRows x kTilePackets accumulators, plus one row of
// the right operand and one broadcast value.
#if defined(EIGEN_VECTORIZE_AVX512)
inline constexpr int kTileRows = 8, kTilePackets = 3;
#elif defined(EIGEN_VECTORIZE_AVX)
inline constexpr int kTileRows = 4, kTilePackets = 3;
#elif defined(EIGEN_VECTORIZE_SSE)
inline constexpr int kTileRows = 4, kTilePackets = 2;
#else
inline constexpr int kTileRows = 4, kTilePackets = 4;
#endif

template <typename T>
inline constexpr Index kPanelWidth = kTilePackets * kLanes<T>;
static_assert(kPanelWidth<double> % kTileRows == 0, "a tile's rows must not straddle two panels");

/// The one inner loop behind every large product. It is ours, on Eigen's packet layer, because
/// Eigen's own products cannot reuse a packed operand or act on a tile before storing it.
template <typename T, int Packets>
struct Tile {
  Packet<T> sum[kTileRows][Packets];

  Tile() = default;

  /// sum(i, j) = sum over k < depth of left[i][k * step] * panel[k * kPanelWidth + j].
  EIGEN_ALWAYS_INLINE Tile(const T* const (&left)[kTileRows], Index step, const T* panel,
                           Index depth) {
    // A packet's load may alias anything, so members would be written to memory in every step.
    Packet<T> held[kTileRows][Packets];
    each([&](int i, int p) { held[i][p] = simd::pset1<Packet<T>>(T(0)); });
    for (Index k = 0; k < depth; ++k, panel += kPanelWidth<T>) {
      Packet<T> right[Packets];
      ROBCOV_UNROLL
      for (int p = 0; p < Packets; ++p) right[p] = simd::ploadu<Packet<T>>(panel + p * kLanes<T>);
      ROBCOV_UNROLL
      for (int i = 0; i < kTileRows; ++i) {
        const Packet<T> value = simd::pset1<Packet<T>>(left[i][k * step]);
        ROBCOV_UNROLL
        for (int p = 0; p < Packets; ++p) held[i][p] = simd::pmadd(value, right[p], held[i][p]);
      }
    }
    each([&](int i, int p) { sum[i][p] = held[i][p]; });
  }

  template <typename Visit>
  static EIGEN_ALWAYS_INLINE void each(Visit visit) {
    ROBCOV_UNROLL
    for (int i = 0; i < kTileRows; ++i) {
      ROBCOV_UNROLL
      for (int p = 0; p < Packets; ++p) visit(i, p);
    }
  }
};

/// Points at a tile's rows of `matrix`. Past the last row it repeats that row, so the kernel needs
/// no edge case.
template <typename T>
EIGEN_ALWAYS_INLINE void point_at_rows(const ConstView<T>& matrix, Index first,
                                       const T* (&left)[kTileRows]) {
  for (int i = 0; i < kTileRows; ++i) {
    left[i] = matrix.data() + std::min(first + i, matrix.rows() - 1) * matrix.outerStride();
  }
}

}  // namespace robcov
