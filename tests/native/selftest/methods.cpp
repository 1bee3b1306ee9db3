// Whole fits.

#include "adaptive/batch.hpp"
#include "adaptive/duplicates.hpp"
#include "adaptive/learn.hpp"
#include "base/hash.hpp"
#include "base/random.hpp"
#include "cells/complete.hpp"
#include "checks.hpp"
#include "exact/algorithm.hpp"
#include "exact/pair_search.hpp"
#include "linalg/scaling.hpp"
#include "rule/apply.hpp"

namespace robcov {
namespace {

bool is_planted(Index row) { return row % 100 == 7; }

/// Gaussian rows, a group far along one axis, a dependent column, and two enormous rows.
Matrix troubled(Index n, Index d) {
  Matrix data = gaussian(n, d);
  for (Index i = 0; i < n; ++i) data(i, 0) += is_planted(i) ? (i % 200 == 7 ? 25 : -25) : 0;
  data.col(d - 1) = data.col(1) + data.col(2);
  data.row(107) *= 1e9;
  data.row(n - 93) *= 1e200;
  return data;
}

void expect_planted_rows(const std::vector<Reason>& reasons, const Matrix& data) {
  Index missed = 0, lost = 0;
  for (Index i = 0; i < data.rows(); ++i) {
    missed += is_planted(i) && reasons[i] == Reason::Kept;
    lost += !is_planted(i) && reasons[i] != Reason::Kept;
  }
  expect(missed == 0, "every planted row is dropped", data);
  expect(100 * lost < data.rows(), "good rows are kept", data);
}

void check_exact(const Matrix& data) {
  const auto run = [&](int threads) {
    Executor executor(threads);
    const Rows rows = standardized(Rows::of(data), false, executor);
    const NormFilter filter(rows, index_range(0, rows.count), executor);
    return run_exact(filter, {0.01, 25, 110}, [] { return 0.3; }, executor);
  };
  const ExactOutcome outcome = run(3);
  expect_planted_rows(outcome.reasons, data);
  expect(outcome.kept.gram == run(1).kept.gram, "threads do not change the exact fit", data);
}

void check_screen(const Matrix& data, double t_inner) {
  Executor executor(3);
  const Indices screened = PairSearch(t_inner).run(Rows::of(data), index_range(0, data.rows()),
                                                   Matrix::Identity(data.cols(), data.cols()),
                                                   data.rowwise().squaredNorm(), executor);
  expect(!screened.empty() && screened == match_pairs(data, t_inner, executor),
         "the screen loses no pair", data);
}

AdaptiveOutcome learn(const Matrix& data, int threads) {
  Executor executor(threads);
  std::vector<std::uint64_t> hashes(data.rows());
  hash_rows(Rows::of(data), index_range(0, data.rows()), hashes, executor);
  const Indices sample = thin_duplicates(hashes);
  hashes.resize(sample.size());
  hash_rows(Rows::of(data), sample, hashes, executor);
  return learn_rule(Rows::of(data), sample, hashes, {data.rows(), 2e-16}, executor);
}

void check_adaptive(const Matrix& data) {
  const AdaptiveOutcome outcome = learn(data, 3);
  expect_planted_rows(outcome.reasons, data);
  expect(outcome.scores == learn(data, 1).scores, "threads do not change the adaptive fit", data);

  Rows rows = Rows::of(data);
  rows.center = outcome.center;
  rows.multiplier = outcome.multiplier;
  std::vector<Reason> reasons(data.rows());
  Moments kept;
  Executor executor(3);
  apply_rule(rows, outcome.rule, {.skipped = Indices{0, 1, 500}}, {reasons.data(), nullptr, &kept},
             executor);
  expect_planted_rows(reasons, data);
}

void check_odd_shapes() {
  for (const Index n : {2, 3, 9, 20, 97, 301}) {
    for (const Index d : {1, 2, 17, 50}) {
      const Matrix smooth = gaussian(n, d);
      Matrix mixture = smooth;
      for (Index i = 0; i < n; ++i) mixture(i, i % 5 % d) += 30 * (i % 5);
      for (const Matrix& data : {smooth, mixture, Matrix((smooth / 3).array().round())}) {
        const AdaptiveOutcome outcome = learn(data, 2);
        expect(outcome.scores.allFinite() && outcome.kept.weight > 0, "some rows are kept", data);
      }
    }
  }
}

void check_hash_order() {
  Random random(2);
  for (const Index n : {0, 1, 40, 3000}) {
    std::vector<std::uint64_t> hashes(n), ordered;
    // Many share their leading bits, and some are equal.
    for (std::uint64_t& hash : hashes) {
      hash = static_cast<std::uint64_t>(500 * random.uniform()) * 0x7f3d510000000000ULL +
             static_cast<std::uint64_t>(20 * random.uniform());
    }
    for (const Index i : order_of(hashes)) ordered.push_back(hashes[i]);
    std::sort(hashes.begin(), hashes.end());
    expect(ordered == hashes, "hashes are put in order", Matrix(n, 0));
  }
}

void check_cells() {
  Matrix data = gaussian(700, 40), filled(700, 40);
  for (Index i = 0; i < data.rows(); ++i) {
    data(i, i % 20) = std::numeric_limits<double>::quiet_NaN();
    data(i, 20 + i % 20) = i % 2 ? 50 : -1e200;
  }
  data.row(3).setConstant(9);
  const Eigen::ArrayXd cuts = Eigen::ArrayXd::Constant(40, 30);
  Moments sums;
  Executor executor(3);
  complete(Rows::of(data), index_range(0, 700), {Matrix::Identity(40, 40), cuts, cuts},
           {.filled = filled.data(), .moments = &sums}, executor);
  const Matrix wanted = (data.array().abs() < 6).select(data, 0);
  expect(filled.isApprox(wanted) && sums.weight == 699, "bad cells are set aside", data);
}

void check_batch() {
  const Matrix data = gaussian(200, 4);
  std::vector<BatchTask> tasks;
  for (Index k = 0; k < 6; ++k) tasks.push_back({Rows::of(data), 2e-16});
  Executor executor(3);
  estimate_batch(tasks, BulkKind::Unknown, false, executor);
  expect(tasks[5].kept == 200 && tasks[0].covariance == tasks[5].covariance, "equal tasks agree",
         data);
}

}  // namespace

void check_methods() {
  for (const Matrix& data : {troubled(2000, 7), troubled(3000, 53)}) {
    check_exact(data);
    check_adaptive(data);
  }
  check_screen(gaussian(1501, 37), 24);
  check_odd_shapes();
  check_hash_order();
  check_cells();
  check_batch();
}

}  // namespace robcov
