#include "linalg/short_rows.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace robcov {
namespace {

using Word = std::int32_t;
using Floats = Packet<float>;

constexpr int kStripPackets = 2;
constexpr Index kStripWidth = kStripPackets * kLanes<float>, kHalfBlock = kBlockRows / 2;
// Two vectors of this length have an inner product near 2^30, rounding and all.
constexpr float kLongestShort = 32760;
constexpr float kLargestSum = 2.1e9F;

/// Rounds both. Adding 1.5 * 2^23 leaves a whole number in a float's last bits.
EIGEN_ALWAYS_INLINE Word pair_of(float low, float high) {
  constexpr float kRounder = 12582912;
  return static_cast<Word>((std::bit_cast<std::uint32_t>(low + kRounder) & 0xffff) |
                           std::bit_cast<std::uint32_t>(high + kRounder) << 16);
}

/// What takes `size` to `target`, or zero if it is next to nothing.
float factor_for(float size, float target) { return size > 1e-18F ? target / size : 0; }

#if defined(EIGEN_VECTORIZE_AVX2) && defined(__GNUC__)
// With the intrinsics' own type, GCC would copy each sum from register to register in every step.
using Sums = Word __attribute__((vector_size(sizeof(Floats))));
EIGEN_ALWAYS_INLINE Sums add_pairs(Sums sums, Word left, Sums right) {
#if defined(EIGEN_VECTORIZE_AVX512)
  return sums + Sums(_mm512_madd_epi16(_mm512_set1_epi32(left), __m512i(right)));
#else
  return sums + Sums(_mm256_madd_epi16(_mm256_set1_epi32(left), __m256i(right)));
#endif
}
EIGEN_ALWAYS_INLINE Floats floats_of(Sums sums) { return __builtin_convertvector(sums, Floats); }
#else
using Sums = std::array<Word, kLanes<float> >;
Sums add_pairs(Sums sums, Word left, Sums right) {
  for (size_t i = 0; i < sums.size(); ++i) {
    sums[i] += static_cast<std::int16_t>(left) * static_cast<std::int16_t>(right[i]) +
               (left >> 16) * (right[i] >> 16);
  }
  return sums;
}
Floats floats_of(Sums sums) {
  float values[kLanes<float>];
  for (size_t i = 0; i < sums.size(); ++i) values[i] = static_cast<float>(sums[i]);
  return simd::ploadu<Floats>(values);
}
#endif

/// Calls take(row, offset, products) for each row of `left` and each packet of the strip.
template <int Packets, typename Take>
EIGEN_ALWAYS_INLINE void multiply_strip(const MatrixOf<Word>& left, const Word* strip, Take take) {
  using Shape = Tile<float, Packets>;
  const Index depth = left.cols(), rows = left.rows();
  for (Index top = 0; top < rows; top += kTileRows) {
    const Word* source[kTileRows];
    for (int i = 0; i < kTileRows; ++i) source[i] = &left(std::min(top + i, rows - 1), 0);
    Sums sums[kTileRows][Packets] = {};
    ROBCOV_KEEP_LOOP
    for (Index k = 0; k < depth; ++k) {
      Sums right[Packets];
      ROBCOV_UNROLL
      for (int p = 0; p < Packets; ++p)
        std::memcpy(&right[p], strip + k * kStripWidth + p * kLanes<float>, sizeof(Sums));
      Shape::each(
          [&](int i, int p) { sums[i][p] = add_pairs(sums[i][p], source[i][k], right[p]); });
    }
    Shape::each([&](int i, int p) {
      if (top + i < rows) take(top + i, p * kLanes<float>, floats_of(sums[i][p]));
    });
  }
}

/// Writes the words of a vector times `factor`. An odd size's last pair ends with zero.
void write_pairs(const float* __restrict vector, Index size, float factor, Word* __restrict out) {
  const Index whole = size / 2, half = size - whole;
  for (Index j = 0; j < whole; ++j) out[j] = pair_of(factor * vector[j], factor * vector[half + j]);
  if (half > whole) out[whole] = pair_of(factor * vector[whole], 0);
}

}  // namespace

ShortRows::Words ShortRows::shorten(const ConstView<float>& vectors) {
  Words words{MatrixOf<Word>(vectors.rows(), ceil_div(vectors.cols(), 2)),
              vectors.rowwise().norm()};
  for (Index i = 0; i < vectors.rows(); ++i) {
    write_pairs(vectors.row(i).data(), vectors.cols(), factor_for(words.units(i), kLongestShort),
                &words.pairs(i, 0));
  }
  words.units /= kLongestShort;
  return words;
}

void ShortRows::reshape(Index rows, Index columns) {
  columns_ = columns;
  if (const Index size = rows * ceil_div(columns, 2); by_row_.size() < size) by_row_.resize(size);
  if (const Index size = rows / 2 * round_up(columns, kStripWidth); by_column_.size() < size)
    by_column_.resize(size);
  units_.resize(rows);
  largest_weights_.resize(rows / kBlockRows);
}

void ShortRows::fill(const ConstView<float>& matrix, RowSpan which, Index first) {
  constexpr Index lanes = kLanes<float>;
  using Strip = Eigen::Array<float, kStripWidth, 1>;
  const Index depth = ceil_div(columns_, 2), padded = round_up(columns_, kStripWidth);
  // With room to read whole packets from the second half of a row.
  FloatMatrix block = FloatMatrix::Zero(kBlockRows, padded + lanes);
  for (Index done = 0; done < std::ssize(which); done += kBlockRows, first += kBlockRows) {
    for (Index i = 0; i < kBlockRows; ++i) {
      if (done + i >= std::ssize(which)) {
        block.row(i).setZero();
        units_(first + i) = 0;
        continue;
      }
      const auto row = matrix.row(which[done + i]);
      float square = 0;
      squared_norms(row, &square);
      units_(first + i) = std::sqrt(square) / kLongestShort;
      block.row(i).head(columns_) = row * factor_for(std::sqrt(square), kLongestShort);
    }
    for (Index top = 0; top < kBlockRows; top += lanes) {
      Word* const target =
          &by_row_((first + top) / kStripWidth * kStripWidth * depth + top % kStripWidth);
      for (Index k = 0; k < depth; k += lanes) {
        simd::PacketBlock<Floats, lanes> square;
        for (Index i = 0; i < lanes; ++i) {
          const float* const row = &block(top + i, k);
          Word words[lanes];
          ROBCOV_KEEP_LOOP
          for (Index j = 0; j < lanes; ++j) words[j] = pair_of(row[j], row[depth + j]);
          std::memcpy(&square.packet[i], words, sizeof words);
        }
        simd::ptranspose(square);
        for (Index j = 0; j < std::min(lanes, depth - k); ++j)
          std::memcpy(target + (k + j) * kStripWidth, &square.packet[j], sizeof(Floats));
      }
    }
    Strip largest = Strip::Zero();
    Word* target = &by_column_(first / 2 * padded);
    for (Index column = 0; column < padded; column += kStripWidth) {
      Strip sizes = Strip::Constant(kBlockRows);  // allows for rounding
      for (Index i = 0; i < kHalfBlock; ++i, target += kStripWidth) {
        const float *const low = &block(i, column), *const high = &block(kHalfBlock + i, column);
        ROBCOV_KEEP_LOOP
        for (Index j = 0; j < kStripWidth; ++j) target[j] = pair_of(low[j], high[j]);
        sizes += Strip::Map(low).abs() + Strip::Map(high).abs();
      }
      largest = largest.max(sizes);
    }
    largest_weights_(first / kBlockRows) =
        std::min(kLargestSum / largest.maxCoeff(), kLongestShort);
  }
}

void ShortRows::project(const Words& directions, View<float> out, Index first) const {
  const Index stride = out.outerStride();
  const float* const lengths = directions.units.data();
  for (Index column = 0; column < out.cols(); column += kStripWidth) {
    const float* const units = &units_(first + column);
    float* const target = out.data() + column;
    multiply_strip<kStripPackets>(
        directions.pairs, &by_row_((first + column) * directions.pairs.cols()),
        [=](Index row, Index offset, Floats products) {
          const Floats unit =
              simd::pmul(simd::ploadu<Floats>(units + offset), simd::pset1<Floats>(lengths[row]));
          simd::pstoreu(target + row * stride + offset, simd::pmul(products, unit));
        });
  }
}

void ShortRows::combine(const ConstView<float>& weights, View<float> out, Index first) const {
  using Block = Eigen::Array<float, kBlockRows, 1>;
  const Index count = weights.rows(), padded = round_up(columns_, kStripWidth);
  Words words{MatrixOf<Word>(count, kHalfBlock), FloatVector(count)};
  FloatMatrix sums = FloatMatrix::Zero(count, padded);
  for (Index done = 0; done < weights.cols(); done += kBlockRows, first += kBlockRows) {
    const float largest = largest_weights_(first / kBlockRows);
    const auto scaled = [&](Index i) {
      return Block::Map(weights.row(i).data() + done) * Block::Map(&units_(first));
    };
    for (Index i = 0; i < count; ++i) words.units(i) = scaled(i).abs().maxCoeff();
    for (Index i = 0; i < count; ++i) {
      const Block values = scaled(i);
      write_pairs(values.data(), kBlockRows, factor_for(words.units(i), largest),
                  &words.pairs(i, 0));
    }
    words.units /= largest;
    for (Index column = 0; column < columns_; column += kStripWidth) {
      const Word* const strip = &by_column_(first / 2 * padded + column * kHalfBlock);
      const auto add = [start = &sums(0, column), padded, units = words.units.data()](
                           Index row, Index offset, Floats products) {
        float* const target = start + row * padded + offset;
        simd::pstoreu(target, simd::pmadd(products, simd::pset1<Floats>(units[row]),
                                          simd::ploadu<Floats>(target)));
      };
      columns_ - column > kLanes<float> ? multiply_strip<kStripPackets>(words.pairs, strip, add)
                                        : multiply_strip<1>(words.pairs, strip, add);
    }
  }
  out = sums.leftCols(columns_);
}

}  // namespace robcov
