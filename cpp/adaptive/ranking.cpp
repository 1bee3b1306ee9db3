#include "adaptive/ranking.hpp"

#include <stdexcept>

#include "linalg/factor.hpp"
#include "rule/rule.hpp"

namespace robcov {
namespace {

// The ridge, relative to each column's variance.
constexpr double kRankingRidge = 0.2;

/// The sum of x x^T over the dropped rows, each times the root of its weight.
Matrix shortened_gram(const Bulk& bulk, const Vector& weights, Executor& executor) {
  const Index d = bulk.centered().columns;
  const RowSet dropped = rows_where(row_range(0, weights.size()),
                                    [&](Index i) { return !bulk.kept()(i) && weights(i) > 0; });
  Matrix gram = Matrix::Zero(d, d);
  const Index step = std::max(d, 16 * kBlockRows);
  for (Index first = 0; first < std::ssize(dropped); first += step) {
    const RowSpan part =
        RowSpan(dropped).subspan(first, std::min(step, std::ssize(dropped) - first));
    RowSet rows;
    for (const Index i : part) rows.push_back(bulk.sample()[i]);
    Matrix block = weights(part).cwiseSqrt().asDiagonal() * bulk.centered().gather(rows);
    for (Index j = 0; j < d; ++j) {
      if (!bulk.columns().varies(j)) block.col(j).setZero();
    }
    gram += moments(Rows::of(block), row_range(0, block.rows()), executor).gram;
  }
  return gram;
}

}  // namespace

Ranking rank_rows(const Bulk& bulk, Executor& executor) {
  const Columns& columns = bulk.columns();
  const double all = bulk.sample().size(), kept = bulk.kept_moments().count;
  const Vector weights =
      bulk.kept().select(1, (bulk.cut() / bulk.distances().array().cast<double>()).min(1));
  Matrix metric = (bulk.covariance() * kept + shortened_gram(bulk, weights, executor)) / all;
  metric.diagonal() = (1 + kRankingRidge) * metric.diagonal().cwiseMax(0) + columns.grain;
  metric.diagonal().array() += 1e-12;
  const std::optional<Matrix> upper = cholesky(metric);
  if (!upper) throw std::runtime_error("the metric of the scores could not be factored");
  Ranking ranking{invert_upper(*upper, executor), Vector(weights.size())};
  for (Index j = 0; j < metric.rows(); ++j) ranking.ranker(j, j) *= columns.varies(j);

  // A row's large cells raise their own columns' ridge, by about this much in all.
  Vector own_ridge(weights.size());
  const Eigen::RowVectorXf unit =
      columns.varies.select(metric.diagonal().cwiseInverse(), 0).transpose().cast<float>();
  for_each_block<float>(
      bulk.centered(), bulk.sample(), 4, executor, [&](Index first, const View<float>& block, int) {
        for (Index i = 0; i < block.rows(); ++i) {
          const auto squares = block.row(i).cwiseAbs2().cwiseProduct(unit);
          own_ridge(first + i) =
              bulk.kept()(first + i) ? squares.squaredNorm() / (squares.sum() + 1e-30F) / all : 0;
        }
      });

  Vector& lengths = ranking.lengths;
  for_each_product<float>(
      bulk.centered(), bulk.sample(), Panels<float>(FloatMatrix(ranking.ranker.cast<float>())),
      executor, [&](Index first, const View<float>& block, int) {
        lengths.segment(first, block.rows()) = block.rowwise().squaredNorm().cast<double>();
      });
  for (Index i = 0; i < lengths.size(); ++i) {
    if (!std::isfinite(lengths(i)))
      lengths(i) = careful_norm(bulk.centered(), bulk.sample()[i], ranking.ranker);
    // As in Bulk::measure. Only the kept rows have a part in the centre.
    const double growth = bulk.kept()(i) ? kept / std::max(kept - 1, 1.0) : 1;
    const double leverage = weights(i) * lengths(i) * growth / all;
    lengths(i) *=
        growth * growth * (1 + leverage * own_ridge(i)) / std::max(1 - leverage, 1e-6) / bulk.cut();
  }
  ranking.ranker /= std::sqrt(bulk.cut());
  return ranking;
}

}  // namespace robcov
