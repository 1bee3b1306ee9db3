#pragma once

// What the 8-bit products stand on. They hold several small numbers in each 32-bit word.

#include <bit>
#include <cstring>

#include "linalg/products.hpp"

namespace robcov {

/// Whether this CPU multiplies and adds such numbers at once. If not, products are right, but slow.
#if defined(EIGEN_VECTORIZE_AVX2) && defined(__GNUC__)
#define ROBCOV_HAS_WORD_PRODUCTS
inline constexpr bool kWordsAreQuick = true;
#else
inline constexpr bool kWordsAreQuick = false;
#endif

using Word = std::uint32_t;
inline constexpr Index kWordLanes = kLanes<float>;

/// The nearest whole number is in the last bits, which adding 1.5 * 2^23 sees to.
EIGEN_ALWAYS_INLINE Word rounded(float value) { return std::bit_cast<Word>(value + 12582912.0F); }

/// What takes `size` to `target`, or zero if it is next to nothing.
EIGEN_ALWAYS_INLINE float factor_for(float size, float target) {
  return size > 1e-18F ? target / size : 0;
}

/// Adds to a tile of sums the products of `depth` words: those of the `left` rows, and those of
/// `Packets` packets that lie `stride` apart. `Sums` says how two words multiply.
template <typename Sums, int Packets>
EIGEN_ALWAYS_INLINE void add_word_products(Sums (&sums)[kTileRows][Packets],
                                           const Word* const (&left)[kTileRows], const Word* right,
                                           Index stride, Index depth) {
  ROBCOV_KEEP_LOOP
  for (Index k = 0; k < depth; ++k) {
    Sums others[Packets];
    ROBCOV_UNROLL
    for (int p = 0; p < Packets; ++p) others[p] = Sums::at(right + p * stride + k * kWordLanes);
    Tile<float, Packets>::each([&](int i, int p) { sums[i][p].add(left[i][k], others[p]); });
  }
}

/// A packet of the words word(0), word(1), ...
template <typename Make>
EIGEN_ALWAYS_INLINE Packet<float> packet_of(Make word) {
  float words[kWordLanes];
  ROBCOV_KEEP_LOOP
  for (Index j = 0; j < kWordLanes; ++j) words[j] = std::bit_cast<float>(word(j));
  return simd::ploadu<Packet<float>>(words);
}

EIGEN_ALWAYS_INLINE void store_words(Word* target, Packet<float> words) {
#if defined(ROBCOV_HAS_WORD_PRODUCTS)
  // GCC would copy in halves, which a whole load then waits for. This store may alias anything.
  simd::pstoreu(reinterpret_cast<float*>(target), words);
#else
  std::memcpy(target, &words, sizeof words);
#endif
}

/// Writes `depth` packets. Lane i of packet k is word(i, k), which is asked for whole squares.
template <typename Make>
EIGEN_ALWAYS_INLINE void write_transposed(Word* target, Index depth, Make word) {
  for (Index k = 0; k < depth; k += kWordLanes) {
    simd::PacketBlock<Packet<float>, kWordLanes> square;
    for (Index i = 0; i < kWordLanes; ++i)
      square.packet[i] = packet_of([&](Index j) { return word(i, k + j); });
    simd::ptranspose(square);
    for (Index j = 0; j < kWordLanes; ++j) {
      if (k + j < depth) store_words(target + (k + j) * kWordLanes, square.packet[j]);
    }
  }
}

}  // namespace robcov
