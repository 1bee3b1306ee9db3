#include "adaptive/row_order.hpp"

#include "adaptive/constants.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

// Rounding. Beside one enormous row the others are tiny, and their squares would all be zero. No
// cell exceeds the number of rows, so none overflows.
constexpr double kHeadroom = 0x1p470;

/// Unlike a median, a column's ends and mean cost one quick pass.
Rows from_nearer_ends(Rows rows, IndexSpan sample, Executor& executor) {
  const Index d = rows.columns;
  // A chunk's sums are its own, so that the threads change no bit.
  const Chunks chunks(std::ssize(sample));
  Matrix least = Matrix::Constant(chunks.count(), d, kInfinity), most = -least,
         sums = Matrix::Zero(chunks.count(), d), counts = sums;
  rows.multiplier.setConstant(0.5 / sample.size());  // no sum or difference overflows
  chunks.sweep(24.0 * d, executor, [&](Index first, Index size, Index chunk) {
    const Matrix block = rows.gather(sample.subspan(first, size));
    for (Index i = 0; i < size; ++i) {
      const double* __restrict const row = &block(i, 0);
      double* __restrict const low = &least(chunk, 0), * __restrict const high = &most(chunk, 0), * __restrict const sum = &sums(chunk, 0), * __restrict const count = &counts(chunk, 0);
      for (Index j = 0; j < d; ++j) {
        low[j] = row[j] < low[j] ? row[j] : low[j];
        high[j] = row[j] > high[j] ? row[j] : high[j];
        sum[j] += row[j] == row[j] ? row[j] : 0;
        count[j] += row[j] == row[j];
      }
    }
  });
  for (Index j = 0; j < d; ++j) {
    const double low = least.col(j).minCoeff(), high = most.col(j).maxCoeff(),
                 mean = sums.col(j).sum() / counts.col(j).sum();
    const double end = mean - low <= (high - mean) * (1 + 1e-6) ? low : high;
    rows.center(j) = end / rows.multiplier(j);
    rows.multiplier(j) = low < high ? rows.multiplier(j) / (mean - end) : 0;
  }
  return rows;
}

}  // namespace

Indices canonical_order(const Rows& rows, IndexSpan sample, std::span<const std::uint64_t> hashes,
                        Executor& executor) {
  Vector keys(sample.size());
  for_each_block<double>(from_nearer_ends(rows, sample, executor), sample, 2, executor,
                         [&](Index first, View<double> block, int) {
                           for (double& x : std::span(block.data(), block.size()))
                             x = x == x ? x * kHeadroom : 0;
                           squared_norms(block, &keys(first));
                         });
  Indices order = index_range(0, keys.size());
  // Keys that differ only by rounding are equal.
  const auto bits = [&](Index i) {
    return (std::bit_cast<std::uint64_t>(keys(i)) + (1 << 15)) >> 16;
  };
  sort_by(
      order, [&](Index i) { return static_cast<std::uint32_t>(bits(i) >> 16); },
      [&](Index i) { return std::pair(bits(i), hashes[i]); });
  return order;
}

}  // namespace robcov
