#include "linalg/short_rows.hpp"

#include <algorithm>
#include <array>

namespace robcov {
namespace {

// Two vectors of this length have an inner product near 2^30, rounding and all.
constexpr float kLongestShort = 32760;

/// A packet of 32-bit sums, or of the pairs that go into them.
struct PairSums {
#if defined(ROBCOV_HAS_WORD_PRODUCTS)
  // With the intrinsics' own type, GCC would copy each sum from register to register in every step.
  using Lanes = std::int32_t __attribute__((vector_size(sizeof(Packet<float>))));
  Lanes lanes;

  EIGEN_ALWAYS_INLINE void add(Word left, PairSums right) {
#if defined(EIGEN_VECTORIZE_AVX512)
    lanes += Lanes(_mm512_madd_epi16(_mm512_set1_epi32(left), __m512i(right.lanes)));
#else
    lanes += Lanes(_mm256_madd_epi16(_mm256_set1_epi32(left), __m256i(right.lanes)));
#endif
  }
  EIGEN_ALWAYS_INLINE Packet<float> floats() const {
    return __builtin_convertvector(lanes, Packet<float>);
  }
#else
  std::array<std::int32_t, kWordLanes> lanes;

  void add(Word left, PairSums right) {
    for (Index i = 0; i < kWordLanes; ++i) {
      lanes[i] += static_cast<std::int16_t>(left) * static_cast<std::int16_t>(right.lanes[i]) +
                  static_cast<std::int16_t>(left >> 16) * (right.lanes[i] >> 16);
    }
  }
  Packet<float> floats() const {
    float values[kWordLanes];
    for (Index i = 0; i < kWordLanes; ++i) values[i] = static_cast<float>(lanes[i]);
    return simd::ploadu<Packet<float> >(values);
  }
#endif

  static EIGEN_ALWAYS_INLINE PairSums at(const Word* words) {
    PairSums loaded;
    std::memcpy(&loaded.lanes, words, sizeof loaded.lanes);
    return loaded;
  }
};

/// Writes a row of pairs, and a unit, for each vector. An odd size's last pair ends with zero.
void shorten(const ConstView<float>& vectors, Word* pairs, Index stride, float* units) {
  const Index count = vectors.rows(), whole = vectors.cols() / 2;
  squared_norms(vectors, units);
  for (Index i = 0; i < count; ++i) units[i] = std::sqrt(units[i]) / kLongestShort;
  for (Index i = 0; i < count; ++i) {
    const float* __restrict const values = vectors.data() + i * vectors.outerStride();
    Word* __restrict const out = pairs + i * stride;
    const float factor = factor_for(units[i], 1);
    for (Index j = 0; j < whole; ++j) {
      out[j] = (rounded(factor * values[2 * j]) & 0xffff) | rounded(factor * values[2 * j + 1])
                                                                << 16;
    }
    if (vectors.cols() % 2) out[whole] = rounded(factor * values[2 * whole]) & 0xffff;
  }
}

}  // namespace

ShortVectors::ShortVectors(Index count, Index size)
    : pairs(count, ceil_div(size, 2)), units(count) {}

ShortVectors::ShortVectors(const ConstView<float>& vectors)
    : ShortVectors(vectors.rows(), vectors.cols()) {
  fill(vectors, 0);
}

void ShortVectors::fill(const ConstView<float>& vectors, Index first) {
  shorten(vectors, pairs.data() + first * pairs.cols(), pairs.cols(), units.data() + first);
}

void ShortRows::reshape(Index rows, Index columns) {
  depth_ = ceil_div(columns, 2);
  if (words_.size() < rows * depth_) words_.resize(rows * depth_);
  units_.resize(rows);
  used_depth_.resize(rows / kStrip);
}

void ShortRows::fill(const ConstView<float>& rows, Index first) {
  const Index stride = round_up(depth_, kWordLanes);
  std::vector<Word> pairs(kWordLanes * stride);
  for (Index done = 0; done < rows.rows(); done += kWordLanes, first += kWordLanes) {
    shorten(rows.middleRows(done, kWordLanes), pairs.data(), stride, &units_(first));
    Word* const begin = &words_(first * depth_);
    write_transposed(begin, depth_, [&](Index i, Index k) { return pairs[i * stride + k]; });
    const Word* end = begin + kWordLanes * depth_;
    while (end != begin && end[-1] == 0) --end;
    Index& used = used_depth_[first / kStrip];
    used = std::max(first % kStrip ? used : 0, ceil_div(end - begin, kWordLanes));
  }
}

float ShortRows::longest() const {
  return *std::max_element(units_.data(), units_.data() + units_.size()) * kLongestShort;
}

void ShortRows::project(const ShortVectors& vectors, Index top, View<float> out,
                        Index first) const {
  constexpr int kPackets = kStrip / kWordLanes;
  const Index stride = out.outerStride(), count = out.rows(), depth = depth_;
  const Word* const pairs = vectors.pairs.data() + top * depth;
  const float* const lengths = vectors.units.data() + top;
  for (Index column = 0; column < out.cols(); column += kStrip, first += kStrip) {
    const Word* const strip = &words_(first * depth);
    const float* const units = &units_(first);
    const Index used = used_depth_[first / kStrip];
    float* const target = out.data() + column;
    for (Index row = 0; row < count; row += kTileRows) {
      const Word* left[kTileRows];
      for (int i = 0; i < kTileRows; ++i) left[i] = pairs + std::min(row + i, count - 1) * depth;
      PairSums sums[kTileRows][kPackets] = {};
      add_word_products(sums, left, strip, kWordLanes * depth, used);
      Tile<float, kPackets>::each([&](int i, int p) {
        if (row + i >= count) return;
        const Floats unit = simd::pmul(simd::ploadu<Floats>(units + p * kWordLanes),
                                       simd::pset1<Floats>(lengths[row + i]));
        simd::pstoreu(target + (row + i) * stride + p * kWordLanes,
                      simd::pmul(sums[i][p].floats(), unit));
      });
    }
  }
}

}  // namespace robcov
