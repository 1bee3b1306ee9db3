#include "adaptive/ranking.hpp"

#include <stdexcept>

#include "linalg/reductions.hpp"
#include "rule/apply.hpp"

namespace robcov {
namespace {

// The ridge, relative to each column's variance.
constexpr double kRankingRidge = 0.2;

/// The rows at these positions, centred, each times the root of its weight.
Matrix weighted_rows(const Bulk& bulk, IndexSpan positions, const Vector& weights) {
  Indices rows;
  for (const Index i : positions) rows.push_back(bulk.sample()[i]);
  Matrix block = bulk.centered().gather(rows);
  for (Index i = 0; i < block.rows(); ++i) {
    const double root = std::sqrt(weights(positions[i]));
    const bool* const varies = bulk.columns().varies.data();
    double* const row = &block(i, 0);
    for (Index j = 0; j < block.cols(); ++j) row[j] = varies[j] ? row[j] * root : 0;
  }
  return block;
}

/// The root for the weighted rows' covariance and its ridge. `scales` gets the diagonal of their
/// sum. If the data is wide, the rows' squared `lengths` come with it.
Root metric_of(const Bulk& bulk, const Vector& weights, Vector& scales, Vector& lengths,
               Executor& executor) {
  const Columns& columns = bulk.columns();
  const Index d = bulk.centered().columns, step = std::max(d, 16 * kBlockRows);
  const auto ridge_for = [&](const Vector& variances) {
    Vector ridge(d);
    scales.resize(d);
    for (Index j = 0; j < d; ++j) {
      const double variance = std::max(variances(j), 0.0);
      ridge(j) = kRankingRidge * variance + columns.grain(j) + 1e-12;
      scales(j) = variance + ridge(j);
    }
    return ridge;
  };
  // The covariance of the kept rows is at hand, unless the data is wide.
  const Indices added = indices_where(
      bulk.is_wide() ? index_range(0, weights.size()) : positions_of(bulk.kept(), false),
      [&](Index i) { return weights(i) > 0; });
  if (bulk.is_wide()) {
    const Matrix rows = weighted_rows(bulk, added, weights);
    Vector own;
    Root root =
        Root::of_rows(rows, ridge_for(column_squares(rows)), columns.varies, executor, &own);
    lengths.setConstant(weights.size(), kInfinity);
    for (Index k = 0; k < own.size(); ++k)
      lengths(added[k]) = std::max(own(k), 0.0) / weights(added[k]);
    return root;
  }
  Matrix metric(d, d);
  const double share = 1.0 * bulk.count() / weights.size();
  for_each_row(d, d, executor, [&](Index j) { metric.row(j) = bulk.spread().row(j) * share; });
  for (Index first = 0; first < std::ssize(added); first += step) {
    const Matrix block = weighted_rows(
        bulk, IndexSpan(added).subspan(first, std::min(step, std::ssize(added) - first)), weights);
    const Matrix gram = moments(Rows::of(block), index_range(0, block.rows()), executor).gram;
    for_each_row(d, d, executor, [&](Index j) { metric.row(j) += gram.row(j); });
  }
  const Vector ridge = ridge_for(metric.diagonal());
  std::optional<Root> root = Root::of_matrix(metric, ridge, columns.varies, executor);
  if (!root) throw std::runtime_error("the metric of the scores could not be factored");
  return std::move(*root);
}

}  // namespace

Ranking rank_rows(const Bulk& bulk, Executor& executor) {
  const Columns& columns = bulk.columns();
  const double all = bulk.sample().size(), kept = bulk.count();
  Vector weights = Vector::Constant(bulk.kept().size(), 1 / all);
  for (const Index i : positions_of(bulk.kept(), false))
    weights(i) *= std::min(bulk.cut() / bulk.distances()(i), 1.0);
  Vector scales, lengths;
  const Root root = metric_of(bulk, weights, scales, lengths, executor);
  Ranking ranking{root.form(), {}};

  const Vector deviations = scales.cwiseSqrt();
  Rows standardized = bulk.centered();
  standardized.multiplier =
      columns.varies.select(standardized.multiplier.cwiseQuotient(deviations), 0);
  FloatMatrix ranker(bulk.is_wide() ? 0 : scales.size(), bulk.is_wide() ? 0 : scales.size());
  for_each_row(ranker.rows(), ranker.cols(), executor, [&](Index j) {
    ranker.row(j) = (deviations(j) * root.matrix().row(j)).cast<float>();
  });
  const Panels<float> right(ranker);
  Eigen::ArrayXf ranked(weights.size()), sizes(weights.size()), peaks(weights.size());
  for_each_block<float>(standardized, bulk.sample(), 4.0 + ranker.cols(), executor,
                        [&](Index first, View<float> block, int) {
                          if (!bulk.is_wide()) {
                            FloatMatrix image(block.rows(), block.cols());
                            multiply<float>(block, right, image);
                            squared_norms(image, &ranked(first));
                          }
                          squared_norms(block, &sizes(first));
                          auto cells = Eigen::ArrayXf::Map(block.data(), block.size());
                          cells *= cells;
                          squared_norms(block, &peaks(first));
                        });
  if (!bulk.is_wide()) lengths = ranked.cast<double>();

  const double unit = 1 / bulk.cut(), kept_growth = kept / std::max(kept - 1, 1.0);
  for (Index i = 0; i < lengths.size(); ++i) {
    if (!std::isfinite(lengths(i)))
      lengths(i) = careful_norm(bulk.centered(), bulk.sample()[i], ranking.metric);
    // As in Bulk::measure. Only the kept rows have a part in the centre.
    const double growth = bulk.kept()(i) ? kept_growth : 1;
    const double leverage = weights(i) * lengths(i) * growth;
    // A row's large cells raise their own columns' ridge, by about this much in all.
    const double own_ridge = bulk.kept()(i) ? peaks(i) / (sizes(i) + 1e-30F) * weights(i) : 0;
    lengths(i) *=
        growth * growth * unit * (1 + leverage * own_ridge) / std::max(1 - leverage, 1e-6);
  }
  ranking.lengths = std::move(lengths);
  ranking.metric = ranking.metric.over(bulk.cut());
  return ranking;
}

}  // namespace robcov
