#include "rule/apply.hpp"

#include <algorithm>
#include <cmath>

namespace robcov {
namespace {

/// Whether all values are within their limits, which NaN is not. `size` is in whole packets.
template <typename T>
EIGEN_ALWAYS_INLINE bool all_within(const T* x, const T* lower, const T* upper, Index size) {
  using P = Packet<T>;
  P outside = simd::pzero(P{});
  for (Index j = 0; j < size; j += kLanes<T>) {
    const P value = simd::ploadu<P>(x + j);
    outside = simd::por(outside, simd::por(simd::pcmp_lt_or_nan(value, simd::ploadu<P>(lower + j)),
                                           simd::pcmp_lt(simd::ploadu<P>(upper + j), value)));
  }
  return !simd::predux_any(outside);
}

/// A rule in the precision of its products.
template <typename T>
struct Operands {
  using Row = Eigen::Array<T, 1, Eigen::Dynamic>;
  Panels<T>
      right;  // the factor of the norm, the directions, and the score metric if scores are wanted
  Index score_columns;
  Row lower, upper;  // the fences, but finite, and with zeros up to whole packets

  Operands(const RowRule& rule, bool scores)
      : score_columns(scores ? rule.score_metric.factor.cols() : 0),
        lower(Row::Zero(round_up(rule.norm.factor.rows(), kLanes<T>))),
        upper(lower) {
    const double most = std::numeric_limits<T>::max();
    for (Index j = 0; j < rule.norm.factor.rows(); ++j) {
      const bool has_fence = j < rule.lower_fences.size();
      lower(j) = static_cast<T>(has_fence ? std::clamp(rule.lower_fences(j), -most, most) : -most);
      upper(j) = static_cast<T>(has_fence ? std::clamp(rule.upper_fences(j), -most, most) : most);
    }
    const Index rank = rule.norm.factor.cols(), count = rule.directions.rows();
    MatrixOf<T> all(rule.norm.factor.rows(), rank + count + score_columns);
    all.leftCols(rank) = rule.norm.factor.cast<T>();
    all.middleCols(rank, count) = rule.directions.transpose().cast<T>();
    if (score_columns > 0) all.rightCols(score_columns) = rule.score_metric.factor.cast<T>();
    right = Panels<T>(all);
  }
};

/// One worker's share of a pass, with products in T.
template <typename T>
struct RuleWorker {
  MatrixOf<T> loaded, products, images;
  Indices block, kept;
  ReasonCounts counts{};

  void run(const Rows& rows, const RowRule& rule, const Operands<T>& operands,
           const RuleOutputs& outputs, const RuleExceptions& exceptions) {
    const Index size = std::ssize(block), rank = rule.norm.factor.cols();
    if (loaded.rows() < size) loaded.setZero(size, operands.lower.size());
    View<T> in = loaded.topLeftCorner(size, rows.columns);
    View<T> out = scratch_block(products, size, operands.right.columns());
    rows.load<T>(block, in);
    multiply<T>(in, operands.right, out);
    kept.clear();
    images.setZero(2, size);
    if (rank > 0) squared_norms(out.leftCols(rank), &images(0, 0));
    if (operands.score_columns > 0)
      squared_norms(out.rightCols(operands.score_columns), &images(1, 0));
    for (Index i = 0; i < size; ++i) {
      const Index row = block[i];
      const auto x = in.row(i).array();
      const double factor = exceptions.stretch ? exceptions.stretch[row] : 1;
      const double norm = factor * rule.norm.from_image(images(0, i), &in(i, 0));
      const double length = factor * rule.score_metric.from_image(images(1, i), &in(i, 0));
      const bool is_within =
          all_within(&in(i, 0), operands.lower.data(), operands.upper.data(), loaded.cols());
      Verdict verdict =
          rule.verdict(norm, length, out.row(i).segment(rank, rule.lower.size()), !is_within);
      // The products pass over the zeros of a constant column, and so may not show its holes.
      if (!std::isfinite(norm + length) || !(is_within || x.allFinite())) {
        verdict =
            rows.is_finite(row) ? verdict_on_huge(rows, row, rule) : Verdict{Reason::Missing, 0};
      }
      if (const Verdict* known = exceptions.known ? exceptions.known->find(rows, row) : nullptr)
        verdict = *known;
      ++counts[static_cast<int>(verdict.reason)];
      if (verdict.reason == Reason::Kept) kept.push_back(row);
      if (outputs.reasons) outputs.reasons[row] = verdict.reason;
      if (outputs.scores) outputs.scores[row] = verdict.score;
      if (outputs.directions) outputs.directions[row] = verdict.direction;
    }
  }

  static Verdict verdict_on_huge(const Rows& rows, Index row, const RowRule& rule) {
    const Vector x = rows.gather({&row, 1}).transpose();
    const Vector projections = rule.directions * x;
    const double length = rule.has_score_metric() ? careful_norm(rows, row, rule.score_metric) : 0;
    bool has_stray = false;
    for (Index j = 0; j < rule.lower_fences.size(); ++j)
      has_stray |= x(j) < rule.lower_fences(j) || x(j) > rule.upper_fences(j);
    return rule.verdict(careful_norm(rows, row, rule.norm), length, projections, has_stray);
  }
};

template <typename T>
ReasonCounts apply_in(const Rows& rows, const RowRule& rule, const RuleExceptions& exceptions,
                      const RuleOutputs& outputs, Executor& executor) {
  const Operands<T> operands(rule, outputs.scores != nullptr);
  std::vector<RuleWorker<T>> workers(executor.threads());

  // Positions count the rows that are not skipped. Before skipped[s] come skipped[s] - s of them.
  const IndexSpan skipped = exceptions.skipped;
  const Index count = rows.count - std::ssize(skipped);
  const auto choose = [&](Index first, Index size, int worker) {
    RuleWorker<T>& own = workers[worker];
    auto next = std::partition_point(skipped.begin(), skipped.end(), [&](const Index& row) {
      return row - (&row - skipped.data()) <= first;
    });
    Index row = first + (next - skipped.begin());
    own.block.resize(size);
    for (Index& member : own.block) {
      for (; next != skipped.end() && *next == row; ++next) ++row;
      member = row++;
    }
    own.run(rows, rule, operands, outputs, exceptions);
    return WeightedRows{own.kept};
  };
  if (outputs.kept) {
    *outputs.kept = moments(rows, count, choose, executor);
  } else {
    executor.run(
        ceil_div(count, kBlockRows), (16.0 + operands.right.columns()) * count * rows.columns,
        [&](Index task, int worker) {
          choose(task * kBlockRows, std::min(kBlockRows, count - task * kBlockRows), worker);
        });
  }
  ReasonCounts counts{};
  for (const RuleWorker<T>& part : workers) {
    std::transform(counts.begin(), counts.end(), part.counts.begin(), counts.begin(), std::plus{});
  }
  return counts;
}

}  // namespace

bool suits_float32(double whitener_norm) { return whitener_norm <= 1e3; }

double careful_norm(const Rows& rows, Index row, const QuadraticForm& form) {
  const double norm = form.of(rows.gather({&row, 1}).transpose());
  return norm < kHighestScore ? norm : kHighestScore;
}

ReasonCounts apply_rule(const Rows& rows, const RowRule& rule, const RuleExceptions& exceptions,
                        const RuleOutputs& outputs, Executor& executor) {
  executor.announce("judging rows");
  return suits_float32(rule.norm.factor.norm()) && !rule.norm.has_diagonal()
             ? apply_in<float>(rows, rule, exceptions, outputs, executor)
             : apply_in<double>(rows, rule, exceptions, outputs, executor);
}

}  // namespace robcov
