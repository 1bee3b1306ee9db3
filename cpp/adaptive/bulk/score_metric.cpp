#include "adaptive/bulk/score_metric.hpp"

#include <algorithm>
#include <stdexcept>

#include "adaptive/bulk/constants.hpp"
#include "linalg/reductions.hpp"
#include "rule/apply.hpp"

namespace robcov {
namespace {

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

/// The weighted rows' metric, with the lengths that each has in it. `variances` has the ridge too.
struct WeightedMetric {
  QuadraticForm form;
  Vector variances, lengths;

  /// Sets `variances`, and gives the ridge.
  Vector add_ridge(const Vector& plain, const ColumnProfiles& columns) {
    Vector ridge(plain.size());
    variances.resize(plain.size());
    for (Index j = 0; j < plain.size(); ++j) {
      const double variance = std::max(plain(j), 0.0);
      ridge(j) = kScoreRidge * variance + columns.jitter_variances(j) + kLeastScoreRidge;
      variances(j) = variance + ridge(j);
    }
    return ridge;
  }

  /// The bulk's centred rows, with these variances as their units.
  Rows standardized(const Bulk& bulk) const {
    Rows rows = bulk.centered();
    rows.multiplier =
        bulk.columns().varies.select(rows.multiplier.cwiseQuotient(variances.cwiseSqrt()), 0);
    return rows;
  }
};

WeightedMetric factored_metric(const Bulk& bulk, const Vector& weights, Executor& executor) {
  const Indices counted =
      indices_where(index_range(0, weights.size()), [&](Index i) { return weights(i) > 0; });
  const Matrix rows = weighted_rows(bulk, counted, weights);
  WeightedMetric metric;
  const Vector ridge = metric.add_ridge(column_squares(rows), bulk.columns());
  Vector own;
  std::tie(metric.form, own) = low_rank_form(rows, ridge, bulk.columns().varies, executor);
  metric.lengths.setConstant(weights.size(), kInfinity);
  for (Index k = 0; k < own.size(); ++k)
    metric.lengths(counted[k]) = std::max(own(k), 0.0) / weights(counted[k]);
  return metric;
}

/// The kept rows' covariance is at hand, so only the dropped rows are summed.
Covariance weighted_covariance(const Bulk& bulk, const Vector& weights, Executor& executor) {
  const Index d = bulk.centered().columns, step = std::max(d, 16 * kBlockRows);
  Matrix sum(d, d);
  const double share = 1.0 * bulk.count() / weights.size();
  for_each_row(d, d, executor,
               [&](Index j) { sum.row(j) = bulk.covariance().matrix.row(j) * share; });
  const Indices added =
      indices_where(positions_of(bulk.kept(), false), [&](Index i) { return weights(i) > 0; });
  for (Index first = 0; first < std::ssize(added); first += step) {
    const Matrix block = weighted_rows(
        bulk, IndexSpan(added).subspan(first, std::min(step, std::ssize(added) - first)), weights);
    const Matrix gram = moments(Rows::of(block), index_range(0, block.rows()), executor).gram;
    for_each_row(d, d, executor, [&](Index j) { sum.row(j) += gram.row(j); });
  }
  Vector variances = sum.diagonal();
  return {std::move(sum), false, std::move(variances)};
}

WeightedMetric dense_metric(const Bulk& bulk, const Vector& weights, Executor& executor) {
  WeightedMetric metric;
  const Covariance covariance = weighted_covariance(bulk, weights, executor);
  const Vector ridge = metric.add_ridge(covariance.variances, bulk.columns());
  const auto whitener = RidgeWhitener::of(covariance, ridge, bulk.columns().varies, executor);
  if (!whitener) throw std::runtime_error("the metric of the scores could not be factored");
  metric.form = whitener->form();

  // Standardized rows are within the range of float32, whatever the dropped ones did to a column.
  const Index d = ridge.size();
  FloatMatrix factor(d, d);
  for_each_row(d, d, executor, [&](Index j) {
    factor.row(j) = (std::sqrt(metric.variances(j)) * metric.form.factor.row(j)).cast<float>();
  });
  FloatVector lengths(weights.size());
  for_each_product<float>(
      metric.standardized(bulk), bulk.sample(), Panels<float>(factor), executor,
      [&](Index first, const View<float>& image, int) { squared_norms(image, &lengths(first)); });
  metric.lengths = lengths.cast<double>();
  return metric;
}

/// For each standardized row u, sum(u^4) / sum(u^2): how large its large cells are.
FloatVector peak_squares(const Rows& standardized, IndexSpan sample, Executor& executor) {
  FloatVector squares(std::ssize(sample)), fourths(std::ssize(sample));
  for_each_block<float>(standardized, sample, 4, executor,
                        [&](Index first, View<float> block, int) {
                          squared_norms(block, &squares(first));
                          auto cells = Eigen::ArrayXf::Map(block.data(), block.size());
                          cells *= cells;
                          squared_norms(block, &fourths(first));
                        });
  for (Index i = 0; i < fourths.size(); ++i) fourths(i) /= squares(i) + kTiny;
  return fourths;
}

float matched_quantile(const FloatVector& values, const Mask& kept) {
  FloatVector chosen = values(positions_of(kept));
  float* const at = chosen.data() + static_cast<Index>(kMatchedQuantile * (chosen.size() - 1));
  std::nth_element(chosen.data(), at, chosen.data() + chosen.size());
  return chosen.size() > 0 ? *at : 0;
}

}  // namespace

ScoreMetric score_metric_of(const Bulk& bulk, Executor& executor) {
  const double all = bulk.sample().size(), kept = bulk.count(), cut = bulk.norm_cut().cut;
  Vector weights = Vector::Constant(bulk.kept().size(), 1 / all);
  for (const Index i : positions_of(bulk.kept(), false))
    weights(i) *= std::pow(std::min(cut / bulk.distances()(i), 1.0), 2);
  WeightedMetric metric = bulk.covariance().is_factored ? factored_metric(bulk, weights, executor)
                                                        : dense_metric(bulk, weights, executor);
  const FloatVector peaks = peak_squares(metric.standardized(bulk), bulk.sample(), executor);

  // Each row is left out, as in Bulk::measure_distances. Only the kept ones have a part in the
  // centre.
  Vector& lengths = metric.lengths;
  const double unit = 1 / cut, kept_growth = kept / std::max(kept - 1, 1.0);
  for (Index i = 0; i < lengths.size(); ++i) {
    if (!std::isfinite(lengths(i)))
      lengths(i) = careful_norm(bulk.centered(), bulk.sample()[i], metric.form);
    const double growth = bulk.kept()(i) ? kept_growth : 1,
                 leverage = weights(i) * lengths(i) * growth;
    // A row's large cells raise their own columns' ridge, by about this much in all.
    const double own_ridge = bulk.kept()(i) ? peaks(i) * weights(i) : 0;
    lengths(i) *= growth * growth * unit * (1 + leverage * own_ridge) /
                  std::max<double>(1 - leverage, kLeastSlack);
  }
  const double norm_share = kNormWeight * matched_quantile(lengths.cast<float>(), bulk.kept()) /
                            (matched_quantile(bulk.distances(), bulk.kept()) * unit + kTiny);
  return {metric.form.over(cut), std::move(lengths), norm_share};
}

}  // namespace robcov
