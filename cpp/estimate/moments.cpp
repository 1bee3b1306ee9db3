#include "estimate/moments.hpp"

#include <algorithm>
#include <cmath>

#include "linalg/reductions.hpp"

namespace robcov {
namespace {

// Rows per update of the Gram matrix: enough to hide reading and writing it.
constexpr Index kGramDepth = 2 * kBlockRows;
// A chunk of rows is summed by one thread. Merging it costs as much as adding some 50 rows.
constexpr Index kWantedChunks = 16, kFewestChunkRows = 3 * kGramDepth, kMostChunkRows = 1 << 14;
// Rows are loaded and packed a few at a time, so that they pass through the fastest cache.
constexpr Index kLoadedValues = 4096;

/// Several chunks are equal, and even in number, so that no thread is left with the last.
Index chunk_rows(Index count) {
  const Index most = std::clamp(ceil_div(count, kWantedChunks), kFewestChunkRows, kMostChunkRows);
  return count <= most ? most : ceil_div(count, round_up(ceil_div(count, most), 2));
}

struct Partial {
  Moments moments;
  Matrix loaded, multiplied;
  Panels<double> packed;

  void add(const Rows& rows, WeightedRows chosen, const Panels<double>* right) {
    const auto [which, weights] = chosen;
    const Index count = std::ssize(which), width = moments.sum.size();
    const Index step = right ? kBlockRows : std::max<Index>(kLoadedValues / rows.columns, 8);
    if (count == 0) return;
    for (const double weight : weights) {
      moments.weight += weight;
      moments.squared_weight += weight * weight;
    }
    if (weights.empty()) {
      moments.weight += count;
      moments.squared_weight += count;
    }
    packed.reshape(count, width);
    for (Index first = 0; first < count; first += step) {
      const Index size = std::min(step, count - first);
      View<double> block = scratch_block(loaded, size, rows.columns);
      rows.load<double>(which.subspan(first, size), block);
      if (right) multiply<double>(block, *right, scratch_block(multiplied, size, width));
      auto ready = (right ? multiplied : loaded).topRows(size);
      for (Index i = 0; i < size; ++i) {
        if (weights.empty()) {
          moments.sum += ready.row(i).transpose();
        } else {
          moments.sum += weights[first + i] * ready.row(i).transpose();
          ready.row(i) *= std::sqrt(weights[first + i]);
        }
      }
      packed.fill(ready, first);
    }
    add_gram<double>(packed, moments.gram);
  }
};

/// Few rows make too few chunks to share out, so the threads share the columns instead.
Moments moments_of_few(const Rows& rows, IndexSpan which, Executor& executor) {
  constexpr Index kStrip = kBlockRows / 2;
  const Index d = rows.columns, tasks = ceil_div(d, kStrip);
  Panels<double> packed;
  packed.reshape(std::ssize(which), d);
  Matrix sums = Matrix::Zero(ceil_div(std::ssize(which), kBlockRows), d);
  for_each_block<double>(rows, which, 16, executor,
                         [&](Index first, const View<double>& block, int) {
                           packed.fill(block, first);
                           for (Index i = 0; i < block.rows(); ++i)
                             sums.row(first / kBlockRows) += block.row(i);
                         });
  const auto count = static_cast<double>(which.size());
  Moments total{count, count, column_sums<double>(sums), Matrix(d, d)};
  executor.run(tasks, (24 + count) * d * d, [&](Index task, int) {
    const Index top = (tasks - 1 - task) * kStrip, bottom = std::min(top + kStrip, d);
    total.gram.block(top, 0, bottom - top, bottom).setZero();
    add_gram_rows<double>(packed, total.gram, top, bottom);
    mirror_rows(total.gram, top, bottom);
  });
  return total;
}

}  // namespace

void Moments::add(const Moments& other, int sign, Executor& executor) {
  weight += sign * other.weight;
  squared_weight += sign * other.squared_weight;
  sum += sign * other.sum;
  for_each_row(sum.size(), sum.size(), executor,
               [&](Index i) { gram.row(i) += sign * other.gram.row(i); });
}

Indices Moments::imprecise_columns(const Vector& turnover) const {
  constexpr double kMostCancellation = 30;
  return indices_where(index_range(0, sum.size()), [&](Index j) {
    return !(std::isfinite(turnover(j)) && turnover(j) <= kMostCancellation * gram(j, j));
  });
}

void Moments::refresh(const Rows& rows, IndexSpan which, IndexSpan columns, Executor& executor) {
  const Index d = rows.columns, size = std::ssize(columns), all = std::ssize(which);
  if (size == 0) return;
  if (4 * size > d) {
    *this = moments(rows, which, executor);
    return;
  }
  const Index chunk = std::max(ceil_div(all, kWantedChunks), kBlockRows);
  // The last row is for the plain sums.
  Matrix total = Matrix::Zero(size + 1, d);
  std::vector<Matrix> parts(executor.threads());
  executor.run_ordered(
      ceil_div(all, chunk), (32.0 + 2 * size) * all * d,
      [&](Index task, int worker) {
        Matrix block, left = Matrix::Ones(size + 1, kBlockRows), image(size + 1, d);
        Panels<double> packed;
        parts[worker].setZero(size + 1, d);
        const Index end = std::min((task + 1) * chunk, all);
        for (Index first = task * chunk; first < end; first += kBlockRows) {
          const Index depth = std::min(kBlockRows, end - first);
          View<double> loaded = scratch_block(block, depth, d);
          rows.load<double>(which.subspan(first, depth), loaded);
          packed.pack(loaded);
          for (Index k = 0; k < size; ++k) {
            for (Index i = 0; i < depth; ++i) left(k, i) = loaded(i, columns[k]);
          }
          multiply<double>(left.leftCols(depth), packed, image);
          parts[worker] += image;
        }
      },
      [&](Index, int worker) { total += parts[worker]; });
  for (Index k = 0; k < size; ++k) {
    sum(columns[k]) = total(size, columns[k]);
    for (Index j = 0; j < d; ++j) gram(j, columns[k]) = gram(columns[k], j) = total(k, j);
  }
}

void Moments::move_origin(const Vector& origin) {
  const Vector half = sum - 0.5 * weight * origin;
  for (Index i = 0; i < sum.size(); ++i) {
    double* const row = &gram(i, 0);
    const double own = origin(i), own_half = half(i);
    for (Index j = 0; j <= i; ++j) row[j] -= own * half(j) + own_half * origin(j);
  }
  mirror_lower(gram);
  sum -= weight * origin;
}

Moments moments(const Rows& rows, IndexSpan which, Executor& executor,
                const Panels<double>* right) {
  if (!right && rows.columns > kBlockRows && std::ssize(which) <= rows.columns)
    return moments_of_few(rows, which, executor);
  const auto choose = [&](Index first, Index size, int) {
    return WeightedRows{which.subspan(first, size)};
  };
  return moments(rows, std::ssize(which), choose, executor, right);
}

Moments weighted_moments(const Rows& rows, WeightedRows chosen, Executor& executor) {
  if (chosen.weights.empty()) return moments(rows, chosen.which, executor);
  const auto choose = [&](Index first, Index size, int) {
    return WeightedRows{chosen.which.subspan(first, size), chosen.weights.subspan(first, size)};
  };
  return moments(rows, std::ssize(chosen.which), choose, executor);
}

Moments moments(const Rows& rows, Index count, const RowChooser& choose, Executor& executor,
                const Panels<double>* right) {
  const Index width = right ? right->columns() : rows.columns;
  const Index chunk = chunk_rows(count);
  Moments total{0, 0, Vector::Zero(width), Matrix()};
  std::vector<Partial> partials(executor.threads());
  executor.run_ordered(
      ceil_div(count, chunk), (16.0 + width) * count * rows.columns,
      [&](Index task, int worker) {
        Partial& partial = partials[worker];
        partial.moments.weight = partial.moments.squared_weight = 0;
        partial.moments.sum.setZero(width);
        if (partial.moments.gram.size() == 0) partial.moments.gram.setZero(width, width);
        const Index end = std::min((task + 1) * chunk, count);
        for (Index first = task * chunk; first < end; first += kGramDepth) {
          executor.checkpoint();
          partial.add(rows, choose(first, std::min(kGramDepth, end - first), worker), right);
        }
      },
      [&](Index, int worker) {
        Moments& part = partials[worker].moments;
        total.weight += part.weight;
        total.squared_weight += part.squared_weight;
        total.sum += part.sum;
        if (total.gram.size() == 0) return total.gram.swap(part.gram);
        for (Index i = 0; i < width; ++i) {
          total.gram.row(i).head(i + 1) += part.gram.row(i).head(i + 1);
          part.gram.row(i).head(i + 1).setZero();  // for the next chunk, while it is in the cache
        }
      });
  if (count == 0) total.gram.setZero(width, width);
  mirror_lower(total.gram);
  return total;
}

}  // namespace robcov
