#include "linalg/scaling.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"
#include "linalg/reductions.hpp"

namespace robcov {
namespace {

// Only the order of magnitude is wanted. With 40% bad rows, the median of this many is still a
// good one 99 times in 100.
constexpr Index kScaleSample = 127;
// Even in one dimension, 96% of Gaussian rows are within this many typical lengths.
constexpr double kTrimRatio = 3;

double median_of(std::span<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

}  // namespace

double typical_size(Vector sizes) {
  double* begin = sizes.data();
  double* end = std::remove(begin, begin + sizes.size(), 0.0);
  return begin == end ? 1 : median_of({begin, end});
}

Vector row_lengths(const Rows& rows, IndexSpan which, Executor& executor) {
  Vector lengths = Vector::Zero(rows.count);
  for_each_block<double>(rows, which, 2, executor,
                         [&](Index first, const View<double>& block, int) {
                           const Vector own = careful_lengths(block);
                           for (Index i = 0; i < own.size(); ++i)
                             lengths(which[first + i]) = own(i);
                         });
  return lengths;
}

Rows standardized(Rows rows, bool recenter, Executor& executor) {
  rows.center.setZero();
  rows.multiplier.setOnes();
  const Indices all = index_range(0, rows.count);
  const Matrix sample = rows.gather(Random(0).choose(all, kScaleSample));
  Vector center = rows.center, size(rows.columns);
  Indices unseen;  // columns that do not vary within the sample
  for (Index j = 0; j < rows.columns; ++j) {
    Vector column = sample.col(j);
    if (recenter) center(j) = median_of({column.data(), column.data() + column.size()});
    for (double& value : column) value = std::abs(value - center(j));
    size(j) = typical_size(column);
    if (std::count(column.data(), column.data() + column.size(), 0.0) == column.size())
      unseen.push_back(j);
  }
  rows.center = center;
  if (!unseen.empty()) {
    // Their smallest nonzero entry stands in for the typical one: no huge row can move it.
    std::vector<Vector> least(executor.threads(), Vector::Constant(rows.columns, kInfinity));
    for_each_block<double>(
        rows, all, 1, executor, [&](Index, const View<double>& block, int worker) {
          for (Index i = 0; i < block.rows(); ++i) {
            for (const Index j : unseen) {
              if (block(i, j) != 0)
                least[worker](j) = std::min(least[worker](j), std::abs(block(i, j)));
            }
          }
        });
    for (const Index j : unseen) {
      double smallest = kInfinity;
      for (const Vector& part : least) smallest = std::min(smallest, part(j));
      size(j) = std::isfinite(smallest) ? smallest : 1;
    }
  }
  for (Index j = 0; j < rows.columns; ++j) {
    rows.multiplier(j) = std::ldexp(1.0, -std::clamp(std::ilogb(size(j)), -1000, 1000));
  }
  return rows;
}

Vector trimmed_mean(const Rows& rows, Executor& executor) {
  const Indices all = index_range(0, rows.count);
  const Vector lengths = row_lengths(rows, all, executor);
  const double limit = kTrimRatio * typical_size(lengths);
  const Indices inner = indices_where(all, [&](Index row) { return lengths(row) <= limit; });
  Matrix sums(ceil_div(std::ssize(inner), kBlockRows), rows.columns);
  for_each_block<double>(rows, inner, 1, executor,
                         [&](Index first, const View<double>& block, int) {
                           sums.row(first / kBlockRows) = column_sums<double>(block);
                         });
  return column_sums<double>(sums) / std::max<double>(inner.size(), 1);
}

bool underflows(const Rows& rows, IndexSpan which, const Matrix& gram, Executor& executor) {
  constexpr double kVanished = 1e-200;
  const Indices faint =
      indices_where(index_range(0, rows.columns), [&](Index j) { return gram(j, j) < kVanished; });
  if (faint.empty() || which.empty()) return false;
  const Matrix first = rows.gather(which.first(1));
  std::atomic<bool> varies = false;
  for_each_block<double>(rows, which, 1, executor, [&](Index, const View<double>& block, int) {
    for (Index i = 0; i < block.rows(); ++i) {
      for (const Index j : faint) {
        if (block(i, j) != first(0, j)) varies = true;
      }
    }
  });
  return varies;
}

}  // namespace robcov
