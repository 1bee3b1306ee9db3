#pragma once

#include <cstring>

#include "linalg/products.hpp"

// Without these instructions, the pair search screens in float32. Its answer is the same.
#if defined(EIGEN_VECTORIZE_AVX2) && defined(__GNUC__)
#define ROBCOV_HAS_WORD_PRODUCTS

namespace robcov {

using Word = std::uint32_t;
inline constexpr Index kWordLanes = kLanes<float>;

/// A packet of words, each with two 16-bit sums or with the four bytes that go into them. `add`
/// multiplies the unsigned bytes of `left` by the signed ones of `right`, and sums wrap.
struct ByteSums {
  using Lanes = std::uint16_t __attribute__((vector_size(sizeof(Packet<float>))));
  Lanes lanes;

#if defined(EIGEN_VECTORIZE_AVX512)
  EIGEN_ALWAYS_INLINE void add(Word left, ByteSums right) {
    lanes += Lanes(_mm512_maddubs_epi16(_mm512_set1_epi32(left), __m512i(right.lanes)));
  }
  EIGEN_ALWAYS_INLINE Packet<float> totals() const {
    return _mm512_cvtepi32_ps(_mm512_madd_epi16(__m512i(lanes), _mm512_set1_epi16(1)));
  }
#else
  EIGEN_ALWAYS_INLINE void add(Word left, ByteSums right) {
    lanes += Lanes(_mm256_maddubs_epi16(_mm256_set1_epi32(left), __m256i(right.lanes)));
  }
  EIGEN_ALWAYS_INLINE Packet<float> totals() const {
    return _mm256_cvtepi32_ps(_mm256_madd_epi16(__m256i(lanes), _mm256_set1_epi16(1)));
  }
#endif

  static EIGEN_ALWAYS_INLINE ByteSums at(const Word* words) {
    ByteSums loaded;
    std::memcpy(&loaded.lanes, words, sizeof loaded.lanes);
    return loaded;
  }
};

}  // namespace robcov

#endif
