#include "linalg/byte_rows.hpp"

#include <algorithm>

#include "linalg/byte_sums.hpp"

namespace robcov {
namespace {

constexpr int kBytePackets = 2;
constexpr Index kBlockDepth = kBlockRows / 4, kMostSegment = 256;
// The left operand is unsigned, so it is shifted. With 7 bits, no pair of products saturates.
constexpr Word kLeftShifts = 0x40404040;
constexpr float kLargestLeft = 63, kLongestRight = 127;
// Rounding lengthens the 128 values in a sum by half the root of that at most.
constexpr float kRoundingSlack = 6;

/// How long a left operand may be before rounding, beside a right one of this length.
constexpr float longest_left(float right) {
  return 32767 / (right + kRoundingSlack) - kRoundingSlack;
}

constexpr Index run_size(Index depth) { return (depth + 1) * kWordLanes; }

/// The sum of four signed bytes, each in its place, and of `shifts`, which must leave none
/// negative.
template <typename Value>
EIGEN_ALWAYS_INLINE Word shifted_bytes(Value value, Word shifts) {
  return rounded(value(0)) + (rounded(value(1)) << 8) + (rounded(value(2)) << 16) +
         (rounded(value(3)) << 24) + (shifts - rounded(0) * 0x01010101);
}

template <typename Value>
EIGEN_ALWAYS_INLINE Word signed_bytes(Value value) {
  constexpr Word kSigns = 0x80808080;
  return shifted_bytes(value, kSigns) ^ kSigns;
}

/// Writes the sums that a run starts from, which undo the left operand's shift.
void start_run(Word* run, Index depth) {
  ByteSums sums{};
  for (Index k = 1; k <= depth; ++k) sums.add(kLeftShifts, ByteSums::at(run + k * kWordLanes));
  Word words[kWordLanes];
  std::memcpy(words, &sums.lanes, sizeof words);
  for (Index i = 0; i < kWordLanes; ++i)
    run[i] = ((0 - words[i]) & 0xffff) | (0 - (words[i] & 0xffff0000));
}

/// Writes `depth` words of a left operand. Each has a value from every quarter.
EIGEN_ALWAYS_INLINE void write_left(const float* __restrict values, Index depth, float factor,
                                    Word* __restrict out) {
  ROBCOV_KEEP_LOOP
  for (Index k = 0; k < depth; ++k)
    out[k] = shifted_bytes([&](int q) { return factor * values[q * depth + k]; }, kLeftShifts);
}

/// Calls take(row, offset, products) for each row of `left`, and each of `Packets` runs.
template <int Packets, typename Take>
EIGEN_ALWAYS_INLINE void multiply_runs(const Word* left, Index rows, Index stride, const Word* runs,
                                       Index depth, Take take) {
  using Shape = Tile<float, Packets>;
  for (Index top = 0; top < rows; top += kTileRows) {
    const Word* source[kTileRows];
    for (int i = 0; i < kTileRows; ++i) source[i] = left + (top + i) * stride;
    ByteSums sums[kTileRows][Packets];
    Shape::each([&](int i, int p) { sums[i][p] = ByteSums::at(runs + p * run_size(depth)); });
    add_word_products(sums, source, runs + kWordLanes, run_size(depth), depth);
    Shape::each([&](int i, int p) {
      if (top + i < rows) take(top + i, p * kWordLanes, sums[i][p].totals());
    });
  }
}

}  // namespace

void ByteRows::reshape(Index rows, Index columns) {
  columns_ = columns;
  segments_ = ceil_div(columns, kMostSegment);
  depth_ = ceil_div(columns, 4 * segments_);
  const auto reserve = [](Eigen::ArrayX<Word>& words, Index size) {
    if (words.size() < size) words.resize(size);
  };
  reserve(by_row_, rows / kWordLanes * segments_ * run_size(depth_));
  reserve(by_column_, rows / kBlockRows * ceil_div(columns, kWordLanes) * run_size(kBlockDepth));
  units_.resize(rows);
  longest_weights_.resize(rows / kBlockRows);
}

Index ByteRows::padded_columns() const {
  return round_up(4 * depth_ * segments_ + kWordLanes, kWordLanes);
}

Eigen::ArrayXf ByteRows::lengths(const ConstView<float>& padded) const {
  Eigen::ArrayXf most = Eigen::ArrayXf::Zero(padded.rows()), squares(padded.rows());
  for (Index segment = 0; segment < segments_; ++segment) {
    squared_norms(padded.middleCols(segment * 4 * depth_, 4 * depth_), squares.data());
    for (Index i = 0; i < most.size(); ++i) most(i) = std::max(most(i), std::sqrt(squares(i)));
  }
  return most;
}

void ByteRows::fill(const ConstView<float>& block, Index first) {
  const Eigen::ArrayXf sizes = lengths(block);
  float factors[kBlockRows];
  for (Index i = 0; i < kBlockRows; ++i) {
    factors[i] = factor_for(sizes(i), kLongestRight);
    units_(first + i) = sizes(i) / kLongestRight;
  }
  const Index depth = depth_, stride = block.outerStride();
  const auto at = [&factors, data = block.data(), stride](Index i, Index j) {
    return factors[i] * data[i * stride + j];
  };

  Word* run = &by_row_(first / kWordLanes * segments_ * run_size(depth));
  for (Index left = 0; left < 4 * depth * segments_; left += 4 * depth) {
    for (Index top = 0; top < kBlockRows; top += kWordLanes, run += run_size(depth)) {
      write_transposed(run + kWordLanes, depth, [&](Index i, Index k) {
        return signed_bytes([&](int q) { return at(top + i, left + q * depth + k); });
      });
      start_run(run, depth);
    }
  }

  float largest = 0;
  run = &by_column_(first / kBlockRows * ceil_div(columns_, kWordLanes) * run_size(kBlockDepth));
  for (Index left = 0; left < columns_; left += kWordLanes, run += run_size(kBlockDepth)) {
    float squares[kWordLanes] = {};
    for (Index k = 0; k < kBlockDepth; ++k) {
      store_words(run + (k + 1) * kWordLanes, packet_of([&](Index j) {
                    const auto value = [&](int q) { return at(q * kBlockDepth + k, left + j); };
                    squares[j] += value(0) * value(0) + value(1) * value(1) + value(2) * value(2) +
                                  value(3) * value(3);
                    return signed_bytes(value);
                  }));
    }
    for (const float square : squares) largest = std::max(largest, square);
    start_run(run, kBlockDepth);
  }
  longest_weights_(first / kBlockRows) = std::min(longest_left(std::sqrt(largest)), kLargestLeft);
}

ByteRows::Directions ByteRows::prepare(const ConstView<float>& directions) const {
  const Index count = directions.rows();
  FloatMatrix padded = FloatMatrix::Zero(count, 4 * depth_ * segments_);
  padded.leftCols(columns_) = directions;
  Directions prepared{MatrixOf<Word>::Zero(round_up(count, kTileRows), depth_ * segments_),
                      lengths(padded)};
  for (Index i = 0; i < count; ++i) {
    float& unit = prepared.units(i);
    unit = std::max(unit / longest_left(kLongestRight),
                    padded.row(i).cwiseAbs().maxCoeff() / kLargestLeft);
    for (Index k = 0; k < prepared.words.cols(); k += depth_)
      write_left(&padded(i, 4 * k), depth_, factor_for(unit, 1), &prepared.words(i, k));
  }
  return prepared;
}

void ByteRows::project(const Directions& directions, View<float> out, Index first) const {
  const Index stride = out.outerStride(), depth = depth_;
  const float* const lengths = directions.units.data();
  const Word* runs = &by_row_(first / kWordLanes * segments_ * run_size(depth));
  for (Index block = 0; block < out.cols(); block += kBlockRows) {
    for (Index segment = 0; segment < segments_; ++segment) {
      for (Index column = block; column < block + kBlockRows; column += kBytePackets * kWordLanes) {
        const float* const units = &units_(first + column);
        float* const start = out.data() + column;
        multiply_runs<kBytePackets>(
            &directions.words(0, segment * depth), out.rows(), directions.words.cols(), runs, depth,
            [=](Index row, Index offset, Floats products) {
              float* const target = start + row * stride + offset;
              const Floats unit = simd::pmul(simd::ploadu<Floats>(units + offset),
                                             simd::pset1<Floats>(lengths[row]));
              simd::pstoreu(
                  target, segment == 0 ? simd::pmul(products, unit)
                                       : simd::pmadd(products, unit, simd::ploadu<Floats>(target)));
            });
        runs += kBytePackets * run_size(depth);
      }
    }
  }
}

void ByteRows::combine(const ConstView<float>& weights, View<float> out, Index first) const {
  const Index count = weights.rows(), packets = ceil_div(columns_, kWordLanes);
  MatrixOf<Word> words = MatrixOf<Word>::Zero(round_up(count, kTileRows), kBlockDepth);
  Eigen::ArrayXf units(count), factors(count);
  FloatMatrix scaled(count, kBlockRows), sums = FloatMatrix::Zero(count, packets * kWordLanes);
  const Word* runs = &by_column_(first / kBlockRows * packets * run_size(kBlockDepth));
  for (Index done = 0; done < weights.cols(); done += kBlockRows, first += kBlockRows) {
    const float longest = longest_weights_(first / kBlockRows), *const own = &units_(first);
    for (Index i = 0; i < count; ++i) {
      const float* const source = weights.row(i).data() + done;
      float* const target = &scaled(i, 0);
      Floats squares = simd::pset1<Floats>(0);
      for (Index k = 0; k < kBlockRows; k += kWordLanes) {
        const Floats value =
            simd::pmul(simd::ploadu<Floats>(source + k), simd::ploadu<Floats>(own + k));
        simd::pstoreu(target + k, value);
        squares = simd::pmadd(value, value, squares);
      }
      units(i) = simd::predux(squares);
    }
    for (Index i = 0; i < count; ++i) {
      const float length = std::sqrt(units(i));
      units(i) = length / longest;
      factors(i) = factor_for(length, longest);
    }
    for (Index i = 0; i < count; ++i)
      write_left(&scaled(i, 0), kBlockDepth, factors(i), &words(i, 0));
    for (Index p = 0; p < packets;) {
      const auto add = [start = &sums(0, p * kWordLanes), stride = sums.cols(),
                        unit = units.data()](Index row, Index offset, Floats products) {
        float* const target = start + row * stride + offset;
        simd::pstoreu(target, simd::pmadd(products, simd::pset1<Floats>(unit[row]),
                                          simd::ploadu<Floats>(target)));
      };
      const Index taken = packets - p >= kBytePackets ? kBytePackets : 1;
      taken > 1
          ? multiply_runs<kBytePackets>(words.data(), count, kBlockDepth, runs, kBlockDepth, add)
          : multiply_runs<1>(words.data(), count, kBlockDepth, runs, kBlockDepth, add);
      p += taken;
      runs += taken * run_size(kBlockDepth);
    }
  }
  out = sums.leftCols(columns_);
}

}  // namespace robcov
