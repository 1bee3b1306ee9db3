#include "exact/pair_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/sort.hpp"
#include "exact/peaks.hpp"

namespace robcov {
namespace {

// A screen covers every pair whose product has since moved by at most this share of t_inner.
constexpr double kSlack = 0.15;
// Relative room for the rounding errors in downdated norms, which Whitener keeps well below this.
constexpr double kNormError = 1e-4;
// A float64 check of this share of the rows against all costs about half of a new screen.
constexpr double kMostGrownShare = 0.125;
// With longer rows (relative to the threshold) the float32 products could overflow.
constexpr double kLargestScreenedNorm = 1e30;
// Beside a lower threshold, rows that are too short to be rounded could matter.
constexpr double kLeastScreenedLevel = 1e-200;

/// Marks both rows of every pair that has a member in `grown` and a product near or over t_inner.
void mark_pairs_of(const Indices& grown, const Rows& rows, const Indices& kept,
                   const Matrix& factor, double t_inner, std::vector<char>& marked,
                   Executor& executor) {
  constexpr Index kBatch = 5 * kBlockRows;
  const double limit = (1 - kNormError) * t_inner;
  for (Index begin = 0; begin < std::ssize(grown); begin += kBatch) {
    const IndexSpan batch =
        IndexSpan(grown).subspan(begin, std::min(kBatch, std::ssize(grown) - begin));
    const Matrix whitened = project(rows, batch, factor, executor).transpose();
    const Panels<double> duals(product<double>(factor, whitened, executor));
    std::vector<std::atomic<bool>> paired(batch.size());
    for_each_product<double>(
        rows, kept, duals, executor, [&](Index first, const View<double>& inner, int) {
          for (Index i = 0; i < inner.rows(); ++i) {
            if (inner.row(i).cwiseAbs().maxCoeff() <= limit) continue;
            for (Index j = 0; j < inner.cols(); ++j) {
              if (std::abs(inner(i, j)) <= limit || batch[j] == kept[first + i]) continue;
              marked[kept[first + i]] = 1;
              paired[j].store(true, std::memory_order_relaxed);
            }
          }
        });
    for (Index j = 0; j < std::ssize(batch); ++j) marked[batch[j]] |= paired[j].load();
  }
}

}  // namespace

Indices match_pairs(const Matrix& whitened, double t_inner, Executor& executor) {
  constexpr Index kWidth = kPanelWidth<double>, kStrip = 8 * kWidth;
  const Index m = whitened.rows(), d = whitened.cols();
  Panels<double> columns;
  columns.reshape(d, m);
  columns.fill_transposed(whitened, index_range(0, m));
  std::vector<char> matched(m);
  MatrixOf<char> large(std::min(kBlockRows, m), m);
  std::vector<Matrix> scratch(executor.threads());

  for (Index next = 0; next < m;) {
    Indices batch;
    for (; next < m && std::ssize(batch) < kBlockRows; ++next) {
      if (!matched[next]) batch.push_back(next);
    }
    if (batch.empty()) break;
    const Matrix left = whitened(batch, Eigen::placeholders::all);

    // Products are made in doubling stretches, only as far as some row of the batch has to look.
    Index known = batch.front() / kWidth * kWidth, strips = 2;
    const auto look_further = [&] {
      strips = std::min(2 * strips, ceil_div(m - known, kStrip));
      executor.run(strips, 2.0 * left.size() * strips * kStrip, [&](Index task, int worker) {
        const Index first = known + task * kStrip, count = std::min(kStrip, m - first);
        View<double> inner = scratch_block(scratch[worker], left.rows(), count);
        multiply<double>(left, columns, inner, first / kWidth);
        for (Index i = 0; i < left.rows(); ++i) {
          const double* __restrict source = inner.row(i).data();
          char* __restrict target = &large(i, first);
          for (Index j = 0; j < count; ++j) target[j] = !(std::abs(source[j]) <= t_inner);
        }
      });
      known += strips * kStrip;
    };
    for (Index b = 0; b < std::ssize(batch); ++b) {
      const Index i = batch[b];
      for (Index j = i + 1; j < m && !matched[i]; ++j) {
        while (j >= known) look_further();
        if (large(b, j) && !matched[j]) matched[i] = matched[j] = 1;
      }
    }
  }
  return indices_where(index_range(0, m), [&](Index i) { return matched[i]; });
}

Indices PairSearch::run(const Rows& rows, const Indices& kept, const Matrix& factor,
                        const Vector& norms, Executor& executor) {
  const double slack = kSlack * t_inner_;
  const auto growth = [&](Index row) {
    return std::max(norms(row) - screened_norm_(row), 0.0) * (1 + kNormError);
  };
  Indices grown;
  if (peak_.size() > 0)
    grown = indices_where(kept, [&](Index row) { return !(growth(row) <= slack); });
  if (peak_.size() == 0 || grown.size() > kMostGrownShare * kept.size()) {
    screen(rows, kept, factor, norms, executor);
    grown.clear();
  }

  std::vector<char> marked(rows.count);
  mark_pairs_of(grown, rows, kept, factor, t_inner_, marked, executor);
  const Indices candidates = indices_where(kept, [&](Index row) {
    return marked[row] || !(peak_(row) + std::sqrt(growth(row) * slack) <= t_inner_);
  });
  Indices suspects = match_pairs(project(rows, candidates, factor, executor), t_inner_, executor);
  for (Index& position : suspects) position = candidates[position];
  return suspects;
}

void PairSearch::screen(const Rows& rows, const Indices& kept, const Matrix& factor,
                        const Vector& norms, Executor& executor) {
  std::shared_ptr<const Snapshot> earlier = std::exchange(earlier_, nullptr);
  const auto is_fresh = [&](Index row) {
    return (norms(row) - earlier->norms(row)) * (1 + kNormError) <= kSlack * t_inner_;
  };
  if (earlier && !std::all_of(kept.begin(), kept.end(), is_fresh)) earlier.reset();
  screened_norm_ = earlier ? earlier->norms : norms;
  peak_.setZero(rows.count);
  if (kept.empty()) return;
  // Work in units of t_inner. By Cauchy-Schwarz, pairs of short rows stay below `floor`.
  const double floor = 1 - kSlack - 2 * kNormError;
  const double largest = screened_norm_(kept).maxCoeff<Eigen::PropagateNaN>() / t_inner_;
  if (!(largest <= kLargestScreenedNorm) || t_inner_ < kLeastScreenedLevel) {
    peak_.setConstant(kInfinity);
    return;
  }
  const Indices long_rows = indices_where(
      kept, [&](Index row) { return screened_norm_(row) / t_inner_ * largest > floor * floor; });
  RoundedRows anew(earlier ? Indices() : long_rows, factor.cols());
  if (!earlier) {
    for_each_product<double>(
        rows, long_rows, Panels<double>(factor), executor,
        [&](Index first, const View<double>& block, int) { anew.store(first, block); });
  }
  const RoundedRows& whitened = earlier ? earlier->whitened : anew;

  Indices order;  // of positions in `whitened`
  for (Index place = 0; const Index row : long_rows) {
    while (whitened.rows()[place] != row) ++place;
    order.push_back(place);
  }
  const auto shortness = [&](Index place) { return -screened_norm_(whitened.rows()[place]); };
  sort_by(order, [&](Index place) { return leading_bits(shortness(place)); }, shortness);
  const Index m = std::ssize(order), d = whitened.columns();
  Vector lengths(m);
  for (Index i = 0; i < m; ++i) lengths(i) = std::sqrt(-shortness(order[i]) / t_inner_);
  const double unit = 1 / std::sqrt(t_inner_);
  const FloatVector peaks =
      largest_inner_products([&](Index i, float* out) { whitened.load(order[i], unit, out); }, d,
                             lengths, floor, executor);

  // Each row errs by a share e of its length. Summing d terms in float32, in any order, then gives
  // an error of at most ((1 + e)^2 (1 + u)^d - 1) |y_i| |y_j|, with u = 2^-24. The extra terms
  // cover float64 and underflow.
  const double error =
      std::expm1(2 * whitened.error() + d * 0x1p-24) * (1 + kNormError) * std::sqrt(largest);
  for (Index i = 0; i < m; ++i)
    peak_(whitened.rows()[order[i]]) = (peaks(i) + error * lengths(i) + kNormError) * t_inner_;
}

}  // namespace robcov
