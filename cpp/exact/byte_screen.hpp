#pragma once

#include "exact/byte_sums.hpp"
#include "exact/peaks.hpp"

#ifdef ROBCOV_HAS_WORD_PRODUCTS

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

  ByteScreen(const RowWriter& write, Index rows, Index columns, Executor& executor);

  /// For rows `row` and up of panel `own`, against all of panel `other`.
  EIGEN_ALWAYS_INLINE Tile<float, kPackets> sizes(Index own, Index row, Index other) const {
    using Sizes = Tile<float, kPackets>;
    const Word* left = shifted_.data() + own * words_ * kWidth + row;
    const Word* right = plain_.data() + other * words_ * kWidth;
    const Word* offsets = offsets_.data() + other * chunks_ * kWidth;
    Sizes out;
    Sizes::each([&](int i, int p) { out.sum[i][p] = simd::pset1<Packet<float>>(0); });
    for (Index chunk = 0; chunk < chunks_; ++chunk, offsets += kWidth) {
      ByteSums sums[kTileRows][kPackets];
      Sizes::each([&](int i, int p) { sums[i][p] = ByteSums::at(offsets + p * kWordLanes); });
      for (Index k = 0; k < chunk_words_; ++k, left += kWidth, right += kWidth) {
        ByteSums columns[kPackets] = {ByteSums::at(right), ByteSums::at(right + kWordLanes)};
        // Keeps both in registers. GCC would load them again for each row.
        asm("" : "+v"(columns[0].lanes), "+v"(columns[1].lanes));
        Sizes::each([&](int i, int p) { sums[i][p].add(left[i], columns[p]); });
      }
      // Whole numbers this small add up exactly.
      Sizes::each(
          [&](int i, int p) { out.sum[i][p] = simd::padd(out.sum[i][p], sums[i][p].totals()); });
    }
    Sizes::each([&](int i, int p) {
      const auto outer = [&](const FloatVector& by_row) {
        return simd::pmul(simd::pset1<Packet<float>>(by_row(own * kWidth + row + i)),
                          simd::ploadu<Packet<float>>(&by_row(other * kWidth + p * kLanes<float>)));
      };
      out.sum[i][p] = simd::pmadd(simd::pabs(out.sum[i][p]), outer(scales_), outer(margins_));
    });
    return out;
  }

 private:
  void add_row(Index row, const Eigen::ArrayXf& padded, Eigen::ArrayXf& levels);

  Index chunks_, chunk_words_, words_;  // a chunk is two segments
  // A word has four bytes of one row: two from one segment, then two from the next.
  // In panels of kWidth rows: q, and q + 64; and for each segment, -64 times the sum of its q.
  Eigen::ArrayX<Word> plain_, shifted_, offsets_;
  FloatVector scales_, margins_;  // s and a
};

}  // namespace robcov

#endif
