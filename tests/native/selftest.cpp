// Drives the whole core without Python, for sanitizers and emulators. It exits 1 on a wrong answer.

#include <cmath>
#include <cstdio>
#include <stdexcept>

#include "adaptive/batch.hpp"
#include "adaptive/chance.hpp"
#include "adaptive/learn.hpp"
#include "adaptive/line.hpp"
#include "adaptive/pursuit.hpp"
#include "adaptive/sample.hpp"
#include "base/random.hpp"
#include "base/sort.hpp"
#include "cells/complete.hpp"
#include "exact/algorithm.hpp"
#include "exact/pair_search.hpp"
#include "linalg/factor.hpp"
#include "linalg/scaling.hpp"

namespace robcov {
namespace {

int failures = 0;

void expect(bool holds, const char* claim, const Matrix& data) {
  if (holds) return;
  std::printf("FAILED at %td x %td: %s\n", data.rows(), data.cols(), claim);
  ++failures;
}

Matrix gaussian(Index n, Index d) {
  Random random(n + d);
  Matrix out(n, d);
  for (double& value : out.reshaped()) {
    value = std::sqrt(-2 * std::log1p(-random.uniform()));
    value *= std::cos(6.283185307179586 * random.uniform());
  }
  return out;
}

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
    const NormFilter filter(rows, row_range(0, rows.count), executor);
    return run_exact(filter, {0.01, 25, 110}, [] { return 0.3; }, executor);
  };
  const ExactOutcome outcome = run(3);
  expect_planted_rows(outcome.reasons, data);
  expect(outcome.kept.gram == run(1).kept.gram, "threads do not change the exact fit", data);
}

void check_screen(const Matrix& data, double t_inner) {
  Executor executor(3);
  const RowSet screened = PairSearch(t_inner).run(Rows::of(data), row_range(0, data.rows()),
                                                  Matrix::Identity(data.cols(), data.cols()),
                                                  data.rowwise().squaredNorm(), executor);
  expect(!screened.empty() && screened == match_pairs(data, t_inner, executor),
         "the screen loses no pair", data);
}

AdaptiveOutcome learn(const Matrix& data, int threads) {
  Executor executor(threads);
  std::vector<std::uint64_t> hashes(data.rows());
  hash_rows(Rows::of(data), row_range(0, data.rows()), hashes, executor);
  const RowSet sample = thin_copies(hashes);
  return learn_rule(Rows::of(data), sample, {data.rows(), 2e-16, 1}, executor);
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
  judge(rows, RowSet{0, 1, 500}, outcome.rule, {reasons.data(), nullptr, &kept}, executor);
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
        expect(outcome.scores.allFinite() && outcome.kept.count > 0, "some rows are kept", data);
      }
    }
  }
}

void check_sorting() {
  for (const Index n : {0, 1, 2, 3, 31, 64, 65, 1000, 5000}) {
    const Matrix data = (4 * gaussian(n, 1)).array().round().inverse();  // with ties and infinities
    std::vector<float> ours(data.data(), data.data() + n), theirs = ours;
    sort_floats(ours);
    std::sort(theirs.begin(), theirs.end());
    expect(ours == theirs, "the radix sort sorts", data);
  }
}

void check_levels() {
  for (const Index n : {1, 2, 17, 128, 129, 5000}) {
    Matrix data = gaussian(n, 1);
    // Ties, and values that differ only in their last digits.
    for (Index i = 0; i < n; i += 2) data(i, 0) = std::round(data(i, 0)) + 1e-13 * (i % 7);
    std::vector<double> sorted(data.data(), data.data() + n), ours;
    for (const auto& [value, count] : levels_of(sorted)) {
      expect(ours.empty() || ours.back() < value, "levels are distinct", data);
      ours.insert(ours.end(), count, value);
    }
    std::sort(sorted.begin(), sorted.end());
    expect(ours == sorted, "levels hold the sorted values", data);
  }
}

void check_tally() {
  // With the last, every value that the grid is chosen from is far from the core.
  for (const double stray : {0.0, 1e6}) {
    Matrix data = gaussian(6400, 1);
    for (Index i = 100; i < data.rows(); i += 200) data(i, 0) += stray;
    std::vector<float> values(data.data(), data.data() + data.size());
    const Tally tally(values, 0, core_size(data.rows()));
    sort_floats(values);
    Index rank = 0;
    double counted = 0, squares = 0;
    for (const auto& [value, count] : tally.levels()) {
      if (std::abs(value) < 0.75) {
        counted += tally.spacing().squares(std::abs(value), count);
        squares += FloatVector::Map(&values[rank], count).squaredNorm();
      }
      const float low = values[rank], high = values[(rank += count) - 1];
      expect(value == low || value == high, "a level is an outer value of its cell", data);
      expect(high - low < 0.03 * (1 + std::abs(value)), "cells are narrow", data);
    }
    expect(rank == data.rows() && std::abs(tally.center()) < 0.3, "the core is found", data);
    expect(std::abs(counted / squares - 1) < 0.01, "the grid does not widen the core", data);
  }
}

void check_blurred_valley() {
  // A shoulder just past the edge, a gap a little wider than the blur asks, and then a group.
  Matrix data = 0.43 * gaussian(4600, 1).cwiseMin(3).cwiseMax(-3);
  for (Index i = 0; i < 12; ++i) data(i, 0) = 1.4 + 0.01 * i;
  for (Index i = 0; i < 225; ++i) data(12 + i, 0) = 2.5 + 0.008 * i;
  const std::vector<float> values(data.data(), data.data() + data.size());
  const Line line(Tally(values, 0.33, core_size(data.rows())), 0, 0.33, data.rows());
  const std::optional<Cut> cut = line.valley_cut({.heaviness = 3, .irregularity = 1});
  expect(cut && cut->is_detached && cut->kept.upper > 1.52 && cut->kept.upper < 2.5,
         "a valley is found wherever it begins", data);
}

void check_resumed_pursuit() {
  Matrix data = gaussian(3000, 30);
  Mask leaving(data.rows());
  for (Index i = 0; i < data.rows(); ++i) {
    data(i, 4) += i % 10 == 3 ? 5 : 0;
    leaving(i) = i % 7 == 0;
  }
  Executor executor(3);
  Random random(1);
  const RowSet all = row_range(0, data.rows());
  const Columns columns = profile_columns(Rows::of(data), all, 2e-16, random, executor);
  Bulk bulk(columns, all, data.rows(), executor);
  Members members;
  const Mask none = Mask::Zero(data.rows());
  bulk.filter(leaving, executor);
  members.assign(bulk.whitened(), executor);
  Pursuit pursuit(members, choose_starts(bulk, members, none, {}, 4, false, random, executor),
                  executor);
  for (int step = 0; step < 9; ++step) pursuit.step(executor);

  // Some rows go, and others come back.
  bulk.filter(Mask(leaving.reverse()), executor);
  members.assign(bulk.whitened(), executor);
  pursuit.resume(executor);
  pursuit.step(executor);
  const std::vector<Projection> found = pursuit.suspects(1, executor);
  expect(!found.empty() && std::abs(found[0].direction(4)) > 0.95,
         "a lane stays on its group when the rows change", data);
}

void check_factors() {
  Executor executor(3), alone(1);
  for (const Index d : {1, 2, 7, 8, 23, 24, 25, 48, 130, 320}) {
    const Matrix data = gaussian(2 * d + 3, d), identity = Matrix::Identity(d, d);
    Matrix gram = data.transpose().lazyProduct(data);
    const Matrix upper = *cholesky(gram, executor);
    expect(upper == *cholesky(gram, alone), "threads change no bit of a factor", data);
    expect(upper.isUpperTriangular(0) && gram.isApprox(upper.transpose().lazyProduct(upper), 1e-13),
           "the factor gives the matrix back", data);
    expect(identity.isApprox(upper.lazyProduct(invert_upper(upper, executor)), 1e-12),
           "the inverse inverts", data);
    for (const Index j : {d - 1, d / 2}) {
      gram(j, j) = 0;
      expect(!cholesky(gram, executor), "an indefinite matrix has no factor", data);
    }
  }
}

void check_transposed_products() {
  for (const Index d : {1, 5, 16, 37}) {
    const Matrix data = gaussian(500, d);
    const FloatMatrix rows = data.cast<float>();
    const Index width = round_up(rows.rows(), kPanelWidth<float>);
    const FloatMatrix weights = gaussian(7, width).cast<float>();
    Panels<float> packed;
    packed.reshape(d, width);
    packed.fill_transposed(rows, row_range(0, rows.rows()));
    FloatMatrix sums(7, d);
    multiply_transposed(weights, packed, 0, sums);
    expect(sums.isApprox(weights.leftCols(rows.rows()).lazyProduct(rows), 1e-4F),
           "weights times packed rows are their weighted sums", data);
  }
}

void check_chance() {
  const Matrix none(0, 0);
  // Exact values: F(10, 100) at two normal scores, the score of a chance of 2e-6, and C(50, 3).
  expect(std::abs(std::exp(log_f_quantile(0, 10, 100)) - 0.9405) < 0.005, "median of F", none);
  expect(std::abs(std::exp(log_f_quantile(3, 10, 100)) - 3.193) < 0.03, "tail of F", none);
  expect(std::abs(unreached_score(1e4) - 4.6114) < 1e-3, "tail of the normal law", none);
  expect(std::abs(log_choose(50, 3) - std::log(19600)) < 0.005, "number of subsets", none);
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
  complete(Rows::of(data), row_range(0, 700), {Matrix::Identity(40, 40), cuts, cuts},
           {.filled = filled.data(), .moments = &sums}, executor);
  const Matrix wanted = (data.array().abs() < 6).select(data, 0);
  expect(filled.isApprox(wanted) && sums.count == 699, "bad cells are set aside", data);
}

void check_batch() {
  const Matrix data = gaussian(200, 4);
  Matrix found(6, 16);
  std::vector<BatchTask> tasks;
  for (Index k = 0; k < 6; ++k) tasks.push_back({Rows::of(data), 2e-16, &found(k, 0)});
  Executor executor(3);
  estimate_batch(tasks, 1, false, executor);
  expect(tasks[5].kept == 200 && found.row(0) == found.row(5), "equal tasks agree", data);
}

void check_failed_resize() {
  Matrix matrix(3, 3);
  volatile Index rows = Index{1} << 61;  // too many bytes to count, so no allocator is asked
  bool was_refused = false;
  try {
    matrix.resize(rows, 2);
  } catch (const std::bad_alloc&) {
    was_refused = true;
  }
  expect(was_refused && matrix.data() == nullptr, "a freed buffer is forgotten", Matrix());
}

void check_cancellation() {
  Executor executor(3);
  int caught = 0;
  try {
    executor.run(64, 1e12, [](Index task, int) {
      if (task == 40) throw std::range_error("stop");
    });
  } catch (const std::range_error&) {
    ++caught;
  }
  expect(caught == 1, "a task's exception reaches the caller", Matrix());
}

}  // namespace
}  // namespace robcov

int main() {
  using namespace robcov;
  for (const Matrix& data : {troubled(2000, 7), troubled(3000, 53)}) {
    check_exact(data);
    check_adaptive(data);
  }
  check_screen(gaussian(1501, 37), 24);
  check_odd_shapes();
  check_sorting();
  check_levels();
  check_tally();
  check_blurred_valley();
  check_resumed_pursuit();
  check_factors();
  check_transposed_products();
  check_chance();
  check_cells();
  check_batch();
  check_failed_resize();
  check_cancellation();
  std::printf("%d failures\n", failures);
  return failures > 0;
}
