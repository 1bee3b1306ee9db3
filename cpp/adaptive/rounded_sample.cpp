#include "adaptive/rounded_sample.hpp"

#include <algorithm>

namespace robcov {
namespace {

// With less, rounding the whitener takes longer than it saves.
constexpr Index kFewestRoundedColumns = 32, kFewestRoundedRows = 3 * kBlockRows;
// Of the worst coordinate, in deviations: the finest cell of the grid that lines are counted on.
constexpr double kMostRoundingError = 1.0 / 64;
// The squares of such rows, and of their whitener, are far inside the range of float32.
constexpr double kLongestRounded = 1e9;

/// A triangular whitener's columns, and the image of one row under it.
struct RoundedRoot {
  ShortRows columns;
  FloatVector image;

  RoundedRoot(const Root& root, const Vector& row, Executor& executor) {
    constexpr Index kStrip = ShortRows::kStrip;
    const Matrix& whitener = root.matrix();
    const Index d = row.size(), width = RoundedSample::width(root.size());
    columns.reshape(width, d);
    image.resize(width);
    executor.run(width / kStrip, 24.0 * d * d, [&](Index task, int) {
      const Index first = task * kStrip, end = std::min(first + kStrip, root.size());
      FloatMatrix strip = FloatMatrix::Zero(kStrip, d);
      double sums[kStrip] = {};
      // Each column that does not vary moves the triangle's edge down a row.
      for (Index k = 0; k < end + d - root.size(); ++k) {
        const double* const entries = &whitener(k, first);
        for (Index j = 0; j < end - first; ++j) {
          strip(j, k) = static_cast<float>(entries[j]);
          sums[j] += row(k) * entries[j];
        }
      }
      for (Index j = 0; j < kStrip; ++j) image(first + j) = static_cast<float>(sums[j]);
      columns.fill(strip, first);
    });
  }
};

}  // namespace

Index RoundedSample::width(Index columns) {
  return columns < kFewestRoundedColumns ? columns : round_up(columns, ShortRows::kStrip);
}

bool RoundedSample::whiten(const Rows& centered, RowSpan sample, const Root& root, double length,
                           View<float> out, Executor& executor, const Finish& finish) {
  const Index m = std::ssize(sample), d = centered.columns;
  if (!kWordsAreQuick || root.diagonal().size() > 0 || root.size() < kFewestRoundedColumns ||
      m < kFewestRoundedRows)
    return false;
  const bool is_made = center_.size() > 0;
  const Vector moved =
      (centered.center - (is_made ? center_ : centered.center)).cwiseProduct(centered.multiplier);
  length += moved.norm();
  if (!(length <= kLongestRounded)) return false;
  const RoundedRoot right(root, moved, executor);
  if (!(ShortRows::kError * length * right.columns.longest() <= kMostRoundingError)) return false;

  const auto whiten_block = [&](Index first, Index size) {
    View<float> block = out.block(first, 0, size, width(root.size()));
    right.columns.project(rows_, first, block, 0);
    for (Index i = 0; i < size && is_made; ++i) block.row(i) -= right.image.transpose();
    finish(first, size);
  };
  if (is_made) {
    executor.run(ceil_div(m, kBlockRows), (16.0 + d) * d * m, [&](Index task, int) {
      whiten_block(task * kBlockRows, std::min(kBlockRows, m - task * kBlockRows));
    });
    return true;
  }
  rows_ = ShortVectors(m, d);
  center_ = centered.center;
  // A value in a flat column counts for nothing, and must not set its row's scale.
  Rows counted = centered;
  counted.multiplier = (root.precisions().array() > 0).select(counted.multiplier, 0);
  for_each_block<float>(counted, sample, d, executor,
                        [&](Index first, const View<float>& block, int) {
                          rows_.fill(block, first);
                          whiten_block(first, block.rows());
                        });
  return true;
}

}  // namespace robcov
