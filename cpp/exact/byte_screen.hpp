#pragma once

#include "linalg/products.hpp"

#if defined(EIGEN_VECTORIZE_AVX2) && defined(__GNUC__)
#define ROBCOV_HAS_BYTE_SCREEN

namespace robcov {

/// Bounds on the inner products of rows, from 7-bit copies: two to four times as fast as float32.
///
/// A row y becomes s q + e, with whole numbers q in [-63, 63]. Then for any c > 0,
///   |y . y'| <= s s' |q . q'| + |e| |y'| + (|y| + |e|) |e'| <= s s' |q . q'| + a a',
/// where a^2 = c (|y| + |e|)^2 + |e|^2 / c, by Cauchy-Schwarz.
///
/// q . q' is summed in 16 bits, one segment of the columns at a time. Each s is so large that no
/// segment of q is longer than 181, so the true sum fits, and wrapping on the way does no harm.
class ByteScreen {
 public:
  static constexpr int kPackets = 2;
  static constexpr Index kWidth = kPackets * kLanes<float>;
  /// About |e| / |y| for rows without spikes. It serves as c.
  static constexpr float kUsualError = 0.015F;

  ByteScreen(const FloatMatrix& rows, Executor& executor);

  /// For rows `row` and up of panel `own`, against all of panel `other`.
  EIGEN_ALWAYS_INLINE Tile<float, kPackets> sizes(Index own, Index row, Index other) const {
    using Sizes = Tile<float, kPackets>;
    const Word* left = shifted_.data() + own * words_ * kWidth + row;
    const Word* right = plain_.data() + other * words_ * kWidth;
    const Word* offsets = offsets_.data() + other * chunks_ * kWidth;
    Bytes totals[kTileRows][kPackets] = {};
    for (Index chunk = 0; chunk < chunks_; ++chunk, offsets += kWidth) {
      Bytes sums[kTileRows][kPackets];
      Sizes::each([&](int i, int p) { sums[i][p] = load(offsets + p * kLanes<float>); });
      for (Index k = 0; k < chunk_words_; ++k, left += kWidth, right += kWidth) {
        Bytes columns[kPackets] = {load(right), load(right + kLanes<float>)};
        // Keeps both in registers. GCC would load them again for each row.
        asm("" : "+v"(columns[0]), "+v"(columns[1]));
        Sizes::each(
            [&](int i, int p) { sums[i][p] = add_products(sums[i][p], left[i], columns[p]); });
      }
      Sizes::each([&](int i, int p) { totals[i][p] = add_halves(totals[i][p], sums[i][p]); });
    }
    Sizes out;
    Sizes::each([&](int i, int p) {
      const auto outer = [&](const FloatVector& by_row) {
        return simd::pmul(simd::pset1<Packet<float>>(by_row(own * kWidth + row + i)),
                          simd::ploadu<Packet<float>>(&by_row(other * kWidth + p * kLanes<float>)));
      };
      out.sum[i][p] = simd::pmadd(size_of(totals[i][p]), outer(scales_), outer(margins_));
    });
    return out;
  }

 private:
  /// Four bytes of one row: two from one segment, then two from the next.
  using Word = std::int32_t;

  // The instruction multiplies unsigned bytes by signed ones, and adds neighbouring products.
#if defined(EIGEN_VECTORIZE_AVX512)
  using Bytes = __m512i;
  static Bytes load(const Word* from) { return _mm512_loadu_si512(from); }
  static Bytes add_products(Bytes sum, Word left, Bytes right) {
    return _mm512_add_epi16(sum, _mm512_maddubs_epi16(_mm512_set1_epi32(left), right));
  }
  static Bytes add_halves(Bytes total, Bytes sum) {
    return _mm512_add_epi32(total, _mm512_madd_epi16(sum, _mm512_set1_epi16(1)));
  }
  static __m512 size_of(Bytes total) { return _mm512_cvtepi32_ps(_mm512_abs_epi32(total)); }
#else
  using Bytes = __m256i;
  static Bytes load(const Word* from) {
    return _mm256_loadu_si256(reinterpret_cast<const Bytes*>(from));
  }
  static Bytes add_products(Bytes sum, Word left, Bytes right) {
    return _mm256_add_epi16(sum, _mm256_maddubs_epi16(_mm256_set1_epi32(left), right));
  }
  static Bytes add_halves(Bytes total, Bytes sum) {
    return _mm256_add_epi32(total, _mm256_madd_epi16(sum, _mm256_set1_epi16(1)));
  }
  static __m256 size_of(Bytes total) { return _mm256_cvtepi32_ps(_mm256_abs_epi32(total)); }
#endif

  void add_row(Index row, const Eigen::ArrayXf& padded, Eigen::ArrayXf& levels);

  Index chunks_, chunk_words_, words_;  // a chunk is two segments
  // In panels of kWidth rows: q, and q + 64; and for each segment, -64 times the sum of its q.
  Eigen::ArrayX<Word> plain_, shifted_, offsets_;
  FloatVector scales_, margins_;  // s and a
};

}  // namespace robcov

#endif
