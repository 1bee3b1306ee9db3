#include "exact/rounded_rows.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "linalg/reductions.hpp"

namespace robcov {
namespace {

constexpr double kRoundedLength = 32760;
// The squares in a shorter row could underflow, and leave an entry longer than the row.
constexpr double kShortest = 1e-140;

}  // namespace

RoundedRows::RoundedRows(Indices rows, Index columns)
    : rows_(std::move(rows)), values_(std::ssize(rows_), columns), units_(std::ssize(rows_)) {}

// Half a unit in each column, and a little for the floating point on the way.
double RoundedRows::error() const { return 0.51 * std::sqrt(columns()) / kRoundedLength; }

Vector RoundedRows::store(Index first, const ConstView<double>& block) {
  const Index d = columns();
  Vector squares = row_squares(block);
  for (Index i = 0; i < block.rows(); ++i) {
    const double length = std::sqrt(squares(i)), factor = kRoundedLength / length;
    const bool is_usable = length > kShortest && length < kInfinity;
    const double* const source = block.data() + i * block.outerStride();
    std::int16_t* const target = values_.data() + (first + i) * d;
    units_(first + i) = is_usable ? length / kRoundedLength : 0;
    if (!is_usable) std::fill_n(target, d, std::int16_t{0});
    // The sum is positive, so truncating it rounds.
    for (Index j = 0; j < (is_usable ? d : 0); ++j)
      target[j] = static_cast<std::int16_t>(static_cast<int>(source[j] * factor + 32768.5) - 32768);
  }
  return squares;
}

void RoundedRows::load(Index position, double factor, float* out) const {
  const auto unit = static_cast<float>(units_(position) * factor);
  const std::int16_t* const source = values_.data() + position * columns();
  for (Index j = 0; j < columns(); ++j) out[j] = source[j] * unit;
}

}  // namespace robcov
