#include "rule/rule.hpp"

#include <algorithm>
#include <cmath>

namespace robcov {
namespace {

/// A squared length, from that of the row times the matrix. An overflow stays one.
double completed(double part, const auto& x, const auto& diagonal) {
  return diagonal.size() == 0 ? part : std::abs((x * diagonal).square().sum() - part);
}

template <typename T>
bool has_stray(const T* x, const T* lower, const T* upper, Index size) {
  int outside = 0;
  for (Index j = 0; j < size; ++j) outside |= (x[j] < lower[j]) | (x[j] > upper[j]);
  return outside;
}

/// A rule in the precision of its products.
template <typename T>
struct Operands {
  using Row = Eigen::Array<T, 1, Eigen::Dynamic>;
  Panels<T> right;  // the whitener, the directions, and the ranker if scores are wanted
  Index ranks;
  Row weights, lower, upper, whitener_diagonal, ranker_diagonal;

  Operands(const Rule& rule, bool scores)
      : ranks(scores ? rule.ranker.cols() : 0),
        weights(rule.column_weights.transpose().cast<T>()),
        lower(rule.column_lower.transpose().cast<T>()),
        upper(rule.column_upper.transpose().cast<T>()),
        whitener_diagonal(rule.whitener_diagonal.transpose().cast<T>()),
        ranker_diagonal(rule.ranker_diagonal.transpose().cast<T>()) {
    const Index rank = rule.whitener.cols(), count = rule.directions.rows();
    MatrixOf<T> all(rule.whitener.rows(), rank + count + ranks);
    all.leftCols(rank) = rule.whitener.cast<T>();
    all.middleCols(rank, count) = rule.directions.transpose().cast<T>();
    if (ranks > 0) all.rightCols(ranks) = rule.ranker.cast<T>();
    right = Panels<T>(all);
  }
};

/// One worker's share of a pass, with products in T.
template <typename T>
struct Judge {
  MatrixOf<T> loaded, products;
  RowSet block, kept;
  ReasonCounts counts{};

  void run(const Rows& rows, const Rule& rule, const Operands<T>& operands,
           const Verdicts& verdicts, const double* stretch) {
    const Index size = std::ssize(block), rank = rule.whitener.cols();
    View<T> in = scratch_block(loaded, size, rows.columns);
    View<T> out = scratch_block(products, size, operands.right.columns());
    rows.load<T>(block, in);
    multiply<T>(in, operands.right, out);
    kept.clear();
    for (Index i = 0; i < size; ++i) {
      const Index row = block[i];
      const auto x = in.row(i).array();
      const double factor = stretch ? stretch[row] : 1;
      const double norm =
          factor * completed(out.row(i).head(rank).squaredNorm(), x, operands.whitener_diagonal);
      double length = factor * completed(out.row(i).tail(operands.ranks).squaredNorm(), x,
                                         operands.ranker_diagonal);
      if (operands.weights.size() > 0) length += (x.square() * operands.weights).sum();
      Verdict verdict = rule.verdict(norm, length, out.row(i).segment(rank, rule.lower.size()),
                                     has_stray(&in(i, 0), operands.lower.data(),
                                               operands.upper.data(), operands.lower.size()));
      if (!std::isfinite(norm + length)) {
        verdict = rows.is_finite(row) ? judge_huge(rows, row, rule) : Verdict{Reason::Missing, 0};
      }
      ++counts[static_cast<int>(verdict.reason)];
      if (verdict.reason == Reason::Kept) kept.push_back(row);
      if (verdicts.reasons) verdicts.reasons[row] = verdict.reason;
      if (verdicts.scores) verdicts.scores[row] = verdict.score;
    }
  }

  static Verdict judge_huge(const Rows& rows, Index row, const Rule& rule) {
    const Vector x = rows.gather({&row, 1}).transpose();
    const Vector projections = rule.directions * x;
    const double length =
        rule.ranker.size() > 0 ? careful_norm(rows, row, rule.ranker, rule.ranker_diagonal) : 0;
    return rule.verdict(careful_norm(rows, row, rule.whitener, rule.whitener_diagonal), length,
                        projections,
                        has_stray(x.data(), rule.column_lower.data(), rule.column_upper.data(),
                                  rule.column_lower.size()));
  }
};

template <typename T>
ReasonCounts judge_in(const Rows& rows, RowSpan skipped, const Rule& rule, const Verdicts& verdicts,
                      Executor& executor, const double* stretch) {
  const Operands<T> operands(rule, verdicts.scores != nullptr);
  std::vector<Judge<T>> judges(executor.threads());

  // Positions count the rows that are not skipped. Before skipped[s] come skipped[s] - s of them.
  const Index count = rows.count - std::ssize(skipped);
  const RowChooser choose = [&](Index first, Index size, int worker) {
    Judge<T>& own = judges[worker];
    auto next = std::partition_point(skipped.begin(), skipped.end(), [&](const Index& row) {
      return row - (&row - skipped.data()) <= first;
    });
    Index row = first + (next - skipped.begin());
    own.block.resize(size);
    for (Index& member : own.block) {
      for (; next != skipped.end() && *next == row; ++next) ++row;
      member = row++;
    }
    own.run(rows, rule, operands, verdicts, stretch);
    return RowSpan(own.kept);
  };
  if (verdicts.kept) {
    *verdicts.kept = moments(rows, count, choose, executor);
  } else {
    executor.run(
        ceil_div(count, kBlockRows), (16.0 + operands.right.columns()) * count * rows.columns,
        [&](Index task, int worker) {
          choose(task * kBlockRows, std::min(kBlockRows, count - task * kBlockRows), worker);
        });
  }
  ReasonCounts counts{};
  for (const Judge<T>& part : judges) {
    std::transform(counts.begin(), counts.end(), part.counts.begin(), counts.begin(), std::plus{});
  }
  return counts;
}

}  // namespace

bool suits_float32(double whitener_norm) { return whitener_norm <= 1e3; }

double careful_norm(const Rows& rows, Index row, const Matrix& whitener, const Vector& diagonal) {
  const Vector x = rows.gather({&row, 1}).transpose();
  const double norm =
      completed((whitener.transpose() * x).squaredNorm(), x.array(), diagonal.array());
  return norm < kHighestScore ? norm : kHighestScore;
}

ReasonCounts judge(const Rows& rows, RowSpan skipped, const Rule& rule, const Verdicts& verdicts,
                   Executor& executor, const double* stretch) {
  executor.announce("judging rows");
  return suits_float32(rule.whitener.norm()) && rule.whitener_diagonal.size() == 0
             ? judge_in<float>(rows, skipped, rule, verdicts, executor, stretch)
             : judge_in<double>(rows, skipped, rule, verdicts, executor, stretch);
}

}  // namespace robcov
