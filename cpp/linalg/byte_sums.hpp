#pragma once

#include <array>

#include "linalg/words.hpp"

namespace robcov {

/// A packet of words, each with two 16-bit sums or with the four bytes that go into them. `add`
/// multiplies the unsigned bytes of `left` by the signed ones of `right`, and sums wrap.
struct ByteSums {
#if defined(ROBCOV_HAS_WORD_PRODUCTS)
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
#else
  std::array<Word, kWordLanes> lanes;

  void add(Word left, ByteSums right) {
    for (Index i = 0; i < kWordLanes; ++i) {
      const auto term = [&](int bit) {
        return (left >> bit & 0xff) * static_cast<std::int8_t>(right.lanes[i] >> bit);
      };
      const Word low = lanes[i] + term(0) + term(8), high = (lanes[i] >> 16) + term(16) + term(24);
      lanes[i] = (low & 0xffff) | high << 16;
    }
  }
  Packet<float> totals() const {
    float values[kWordLanes];
    for (Index i = 0; i < kWordLanes; ++i) {
      values[i] = static_cast<float>(static_cast<std::int16_t>(lanes[i]) +
                                     static_cast<std::int16_t>(lanes[i] >> 16));
    }
    return simd::ploadu<Packet<float> >(values);
  }
#endif

  static EIGEN_ALWAYS_INLINE ByteSums at(const Word* words) {
    ByteSums loaded;
    std::memcpy(&loaded.lanes, words, sizeof loaded.lanes);
    return loaded;
  }
};

}  // namespace robcov
