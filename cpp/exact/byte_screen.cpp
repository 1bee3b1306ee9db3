#include "exact/byte_screen.hpp"

#include <cmath>

namespace robcov {
namespace {

// With this many columns in a segment, a Gaussian row meets both limits below at about once.
constexpr Index kSegmentColumns = 64;
constexpr float kHighestLevel = 63, kLongestSegment = 180.9F;
// Covers float32's rounding in the lengths of y and e.
constexpr float kLengthRoom = 1.01F;

}  // namespace

ByteRows::ByteRows(const RowWriter& write, Index rows, Index columns, Executor& executor)
    : chunks_(ceil_div(columns, 2 * kSegmentColumns)),
      chunk_words_(ceil_div(columns, 4 * chunks_)),
      words_(chunks_ * chunk_words_),
      plain_(round_up(rows, kWidth) * words_),
      shifted_(plain_.size()),
      offsets_(plain_.size() / chunk_words_),
      scales_(plain_.size() / words_),
      margins_(scales_.size()) {
  executor.run(scales_.size() / kWidth, 60.0 * rows * columns, [&](Index panel, int) {
    Eigen::ArrayXf padded(4 * words_), levels;
    for (Index row = panel * kWidth; row < (panel + 1) * kWidth; ++row) {
      padded.setZero();
      if (row < rows) write(row, padded.data());
      add_row(row, padded, levels);
    }
  });
}

void ByteRows::add_row(Index row, const Eigen::ArrayXf& padded, Eigen::ArrayXf& levels) {
  const Index length = 2 * chunk_words_;
  float longest = 0;
  for (Index first = 0; first < padded.size(); first += length) {
    longest = std::max(longest, padded.segment(first, length).matrix().norm());
  }
  // Rounding lengthens a segment by at most half the root of its size.
  const float scale = std::max({padded.abs().maxCoeff() / kHighestLevel, 1e-20F,
                                longest / (kLongestSegment - 0.5F * std::sqrt(1.0F * length))});
  levels = (padded * (1 / scale)).rint();
  const float size = padded.matrix().norm() * kLengthRoom;
  const float error = (padded - scale * levels).matrix().norm() * kLengthRoom + 1e-6F * size;
  scales_(row) = scale;
  margins_(row) =
      std::sqrt(kUsualError * (size + error) * (size + error) + error * error / kUsualError);

  const Index panel = row / kWidth, column = row % kWidth;
  const auto byte = [](float level) { return static_cast<Word>(static_cast<int>(level) + 64); };
  const auto offset = [&](Index first) {
    return static_cast<Word>(-64 * static_cast<int>(levels.segment(first, length).sum()));
  };
  for (Index chunk = 0; chunk < chunks_; ++chunk) {
    const Index first = 2 * chunk * length;
    offsets_((panel * chunks_ + chunk) * kWidth + column) =
        (offset(first) & 0xffff) | offset(first + length) << 16;
    for (Index k = 0; k < chunk_words_; ++k) {
      const float *low = &levels(first + 2 * k), *high = low + length;
      const Word word =
          byte(low[0]) | byte(low[1]) << 8 | byte(high[0]) << 16 | byte(high[1]) << 24;
      const Index at = (panel * words_ + chunk * chunk_words_ + k) * kWidth + column;
      shifted_(at) = word;
      // Takes 64 off each byte, as adding 64 and flipping the top bit does without a carry.
      plain_(at) = (word + 0x40404040U) ^ 0x80808080U;
    }
  }
}

}  // namespace robcov
