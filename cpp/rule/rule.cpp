#include "rule/rule.hpp"

#include <algorithm>
#include <cmath>

namespace robcov {
namespace {

/// One worker's share of a pass, with products in T.
template <typename T>
struct Judge {
  MatrixOf<T> loaded, products;
  Eigen::RowVectorX<T> weights;
  RowSet block, kept;
  ReasonCounts counts{};

  void run(const Rows& rows, const Rule& rule, const Panels<T>& right, const Verdicts& verdicts) {
    const Index size = std::ssize(block), rank = rule.whitener.cols();
    View<T> in = scratch_block(loaded, size, rows.columns);
    View<T> out = scratch_block(products, size, right.columns());
    rows.load<T>(block, in);
    multiply<T>(in, right, out);
    if (weights.size() == 0) weights = rule.column_weights.transpose().cast<T>();
    kept.clear();
    for (Index i = 0; i < size; ++i) {
      const Index row = block[i];
      const double norm = out.row(i).head(rank).squaredNorm();
      const double plain = in.row(i).cwiseAbs2().dot(weights);
      Verdict verdict = rule.verdict(norm, plain, out.row(i).tail(rule.lower.size()));
      if (!std::isfinite(norm + plain)) {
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
    return rule.verdict(careful_norm(rows, row, rule.whitener), 0, projections);
  }
};

template <typename T>
ReasonCounts judge_in(const Rows& rows, RowSpan skipped, const Rule& rule, const Verdicts& verdicts,
                      Executor& executor) {
  MatrixOf<T> both(rows.columns, rule.whitener.cols() + rule.directions.rows());
  both.leftCols(rule.whitener.cols()) = rule.whitener.cast<T>();
  both.rightCols(rule.directions.rows()) = rule.directions.transpose().cast<T>();
  const Panels<T> right(both);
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
    own.run(rows, rule, right, verdicts);
    return RowSpan(own.kept);
  };
  if (verdicts.kept) {
    *verdicts.kept = moments(rows, count, choose, executor);
  } else {
    executor.run(ceil_div(count, kBlockRows), (16.0 + both.cols()) * count * rows.columns,
                 [&](Index task, int worker) {
                   choose(task * kBlockRows, std::min(kBlockRows, count - task * kBlockRows),
                          worker);
                 });
  }
  ReasonCounts counts{};
  for (const Judge<T>& part : judges) {
    std::ranges::transform(counts, part.counts, counts.begin(), std::plus{});
  }
  return counts;
}

}  // namespace

bool suits_float32(const Matrix& whitener) { return whitener.norm() <= 1e3; }

double careful_norm(const Rows& rows, Index row, const Matrix& whitener) {
  const Vector x = rows.gather({&row, 1}).transpose();
  const double norm = (whitener.transpose() * x).squaredNorm();
  return norm < kHighestScore ? norm : kHighestScore;
}

ReasonCounts judge(const Rows& rows, RowSpan skipped, const Rule& rule, const Verdicts& verdicts,
                   Executor& executor) {
  executor.announce("judging rows");
  return suits_float32(rule.whitener) ? judge_in<float>(rows, skipped, rule, verdicts, executor)
                                      : judge_in<double>(rows, skipped, rule, verdicts, executor);
}

}  // namespace robcov
