#pragma once

#include "exact/byte_sums.hpp"
#include "exact/peaks.hpp"

namespace robcov {

/// 7-bit copies of rows, which bound their inner products two to four times as fast as float32.
///
/// A row y becomes s q + e, with whole numbers q in [-63, 63]. Then for any c > 0,
///   |y . y'| <= s s' |q . q'| + |e| |y'| + (|y| + |e|) |e'| <= s s' |q . q'| + a a',
/// where a^2 = c (|y| + |e|)^2 + |e|^2 / c, by Cauchy-Schwarz.
///
/// q . q' is summed in 16 bits, one segment of the columns at a time. Each s is so large that no
/// segment of q is longer than 181, so the true sum fits, and wrapping on the way does no harm.
class ByteRows {
 public:
  static constexpr int kPackets = 2;
  static constexpr Index kWidth = kPackets * kLanes<float>;
  /// About |e| / |y| for rows without spikes. It serves as c.
  static constexpr float kUsualError = 0.015F;

  ByteRows(const RowWriter& write, Index rows, Index columns, Executor& executor);

 protected:
  void add_row(Index row, const Eigen::ArrayXf& padded, Eigen::ArrayXf& levels);

  Index chunks_, chunk_words_, words_;  // a chunk is two segments
  // A word has four bytes of one row: two from one segment, then two from the next.
  // In panels of kWidth rows: q, and q + 64; and for each segment, -64 times the sum of its q.
  Eigen::ArrayX<Word> plain_, shifted_, offsets_;
  FloatVector scales_, margins_;  // s and a
};

/// The bounds themselves, through one of the forms in byte_sums.hpp.
template <typename Sums>
class ByteScreen : public ByteRows {
 public:
  using ByteRows::ByteRows;

  /// For rows `row` and up of panel `own`, against all of panel `other`.
  EIGEN_ALWAYS_INLINE Tile<float, kPackets> sizes(Index own, Index row, Index other) const {
    using Sizes = Tile<float, kPackets>;
    const Word* left = (Sums::kIsShifted ? shifted_ : plain_).data() + own * words_ * kWidth + row;
    const Word* right = plain_.data() + other * words_ * kWidth;
    const Word* offsets = offsets_.data() + other * chunks_ * kWidth;
    Sizes out;
    Sizes::each([&](int i, int p) { out.sum[i][p] = simd::pset1<Packet<float>>(0); });
    for (Index chunk = 0; chunk < chunks_; ++chunk, offsets += kWidth) {
      Sums sums[kTileRows][kPackets];
      Sizes::each([&](int i, int p) { sums[i][p].start(offsets + p * kLanes<float>); });
      for (Index k = 0; k < chunk_words_; ++k, left += kWidth, right += kWidth) {
        const typename Sums::Bytes columns[] = {Sums::load(right),
                                                Sums::load(right + kLanes<float>)};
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
};

}  // namespace robcov
