#include "rule/apply.hpp"

#include <algorithm>
#include <cmath>

namespace robcov {
namespace {

template <typename T>
bool has_stray(const T* x, const T* lower, const T* upper, Index size) {
  int outside = 0;
  for (Index j = 0; j < size; ++j) outside |= (x[j] < lower[j]) | (x[j] > upper[j]);
  return outside;
}

template <typename T>
bool all_finite(const T* x, Index size) {
  int others = 0;
  for (Index j = 0; j < size; ++j) others |= !(std::abs(x[j]) <= std::numeric_limits<T>::max());
  return !others;
}

/// A rule in the precision of its products.
template <typename T>
struct Operands {
  using Row = Eigen::Array<T, 1, Eigen::Dynamic>;
  Panels<T>
      right;  // the factor of the norm, the directions, and the score metric if scores are wanted
  Index score_columns;
  Row weights, lower, upper;

  Operands(const RowRule& rule, bool scores)
      : score_columns(scores ? rule.score_metric.factor.cols() : 0),
        weights(rule.column_weights.transpose().cast<T>()),
        lower(rule.lower_fences.transpose().cast<T>()),
        upper(rule.upper_fences.transpose().cast<T>()) {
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
  MatrixOf<T> loaded, products;
  Indices block, kept;
  ReasonCounts counts{};

  void run(const Rows& rows, const RowRule& rule, const Operands<T>& operands,
           const RuleOutputs& outputs, const RuleExceptions& exceptions) {
    const Index size = std::ssize(block), rank = rule.norm.factor.cols();
    View<T> in = scratch_block(loaded, size, rows.columns);
    View<T> out = scratch_block(products, size, operands.right.columns());
    rows.load<T>(block, in);
    multiply<T>(in, operands.right, out);
    kept.clear();
    // The products pass over the zeros of a constant column, and so may not show its holes.
    const bool is_finite = all_finite(in.data(), in.size());
    for (Index i = 0; i < size; ++i) {
      const Index row = block[i];
      const auto x = in.row(i).array();
      const double factor = exceptions.stretch ? exceptions.stretch[row] : 1;
      const double norm =
          factor * rule.norm.from_image(out.row(i).head(rank).squaredNorm(), &in(i, 0));
      double length =
          factor * rule.score_metric.from_image(
                       out.row(i).tail(operands.score_columns).squaredNorm(), &in(i, 0));
      if (operands.weights.size() > 0) length += (x.square() * operands.weights).sum();
      Verdict verdict = rule.verdict(norm, length, out.row(i).segment(rank, rule.lower.size()),
                                     has_stray(&in(i, 0), operands.lower.data(),
                                               operands.upper.data(), operands.lower.size()));
      if (!std::isfinite(norm + length) || !(is_finite || all_finite(&in(i, 0), rows.columns))) {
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
    return rule.verdict(careful_norm(rows, row, rule.norm), length, projections,
                        has_stray(x.data(), rule.lower_fences.data(), rule.upper_fences.data(),
                                  rule.lower_fences.size()));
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
  const RowChooser choose = [&](Index first, Index size, int worker) {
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
