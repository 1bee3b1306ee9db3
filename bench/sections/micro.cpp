// Microbenchmarks of the core, on one thread. Arguments are rows and columns. GFLOP/s counts the
// operations of the textbook method, so work that the core avoids shows as a higher rate.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "adaptive/bulk/whitened_sample.hpp"
#include "adaptive/cuts/ceiling.hpp"
#include "adaptive/cuts/valleys.hpp"
#include "adaptive/search/line_mixture.hpp"
#include "cells/complete.hpp"
#include "cells/margin.hpp"
#include "exact/norm_filter.hpp"
#include "exact/pair_search.hpp"
#include "exact/top_direction.hpp"
#include "linalg/factor.hpp"
#include "linalg/packed_rows.hpp"

namespace robcov {
namespace {

Matrix gaussian(Index rows, Index columns) {
  std::mt19937_64 engine(0);
  std::normal_distribution<double> normal;
  return Matrix::NullaryExpr(rows, columns, [&] { return normal(engine); });
}

void report(benchmark::State& state, double flops) {
  state.counters["GFLOP"] = {flops / 1e9, benchmark::Counter::kIsIterationInvariantRate};
}

/// Removes 20 rows, two at a time, and keeps every norm up to date.
void norm_filter(benchmark::State& state, NormFilter::Updates updates) {
  constexpr Index kBatches = 10;
  const Index n = state.range(0), d = state.range(1);
  const Matrix data = gaussian(n, d);
  Executor executor(1);
  const NormFilter start(Rows::of(data), index_range(0, n), executor, updates);
  for (auto _ : state) {
    NormFilter filter = start;
    for (Index k = 0; k < kBatches; ++k) filter.remove(Indices{k, n / 2 + k}, executor);
    benchmark::DoNotOptimize(filter.norms(0).data());
  }
  const bool refactors = updates == NormFilter::Updates::Refactor;
  report(state, kBatches * (refactors ? (3.0 * n + 4.0 * d / 3) * d * d : (4.0 * n + 12 * d) * d));
}

void compute_s(benchmark::State& state) {
  const Index n = state.range(0), d = state.range(1);
  const Matrix data = gaussian(n, d), identity = Matrix::Identity(d, d);
  const Vector norms = data.rowwise().squaredNorm();
  Executor executor(1);
  for (auto _ : state) {
    PairSearch search(6 * std::sqrt(d));
    benchmark::DoNotOptimize(
        search.run(Rows::of(data), index_range(0, n), identity, norms, executor));
  }
  report(state, 1.0 * n * n * d);
}

void power_iteration(benchmark::State& state) {
  const Index n = state.range(0), d = state.range(1);
  Matrix data = gaussian(n, d);
  data.col(0) *= 3;
  Executor executor(1);
  int steps = 0;
  for (auto _ : state) steps = top_direction(data, executor).steps;
  state.counters["steps"] = steps;
  report(state, 4.0 * steps * n * d);
}

/// The sums behind every covariance, with loading and packing. OpenBLAS calls it SYRK.
void gram(benchmark::State& state) {
  const Index n = state.range(0), d = state.range(1);
  const Matrix data = gaussian(n, d);
  const Indices all = index_range(0, n);
  Executor executor(static_cast<int>(state.range(2)));
  for (auto _ : state) benchmark::DoNotOptimize(moments(Rows::of(data), all, executor));
  report(state, 1.0 * n * d * d);
}

/// Rows times a square matrix, or a triangular one: GEMM and TRMM.
template <typename T, bool Triangular>
void whiten(benchmark::State& state) {
  const Index n = state.range(0), d = state.range(1);
  const MatrixOf<T> data = gaussian(n, d).cast<T>();
  MatrixOf<T> right = gaussian(d, d).cast<T>(), out(n, d);
  if (Triangular) right.template triangularView<Eigen::StrictlyLower>().setZero();
  Executor executor(static_cast<int>(state.range(2)));
  for (auto _ : state) {
    const Panels<T> packed(right);
    executor.run(ceil_div(n, kBlockRows), 1.0 * n * d * d, [&](Index task, int) {
      const Index first = task * kBlockRows, size = std::min(kBlockRows, n - first);
      multiply<T>(data.middleRows(first, size), packed, out.middleRows(first, size));
    });
    benchmark::DoNotOptimize(out.data());
  }
  report(state, (Triangular ? 1.0 : 2.0) * n * d * d);
}

/// The E step of EM with a tenth of the cells missing, or bad and to be found.
void cell_sweeps(benchmark::State& state, bool flags, bool resumes) {
  const Index n = state.range(0), d = state.range(1);
  const Matrix data =
      (gaussian(n, d).array() > 1.28).select(flags ? 10 : std::nan(""), gaussian(n, d));
  const Eigen::ArrayXd cuts = Eigen::ArrayXd::Constant(flags ? d : 0, 9);
  const CellModel model{Matrix::Identity(d, d), cuts, cuts};
  Executor executor(1);
  Moments sums;
  MatrixOf<bool> flagged = MatrixOf<bool>::Zero(n, d);
  const CellOutputs outputs{
      .flagged = flags ? flagged.data() : nullptr, .moments = &sums, .resumes = resumes};
  complete(Rows::of(data), index_range(0, n), model, outputs, executor);
  for (auto _ : state) complete(Rows::of(data), index_range(0, n), model, outputs, executor);
  report(state, 3.0 * n * d * d);
}

/// The centre, scale and skew of a sorted column.
void column_margin(benchmark::State& state) {
  const Matrix data = gaussian(state.range(0), 1).array().exp();
  std::vector<double> sorted(data.data(), data.data() + data.size());
  std::sort(sorted.begin(), sorted.end());
  for (auto _ : state) benchmark::DoNotOptimize(margin_of(sorted));
}

/// EM for a core and a remainder on a line, from 16 starts, on rows that have none.
void line_mixture(benchmark::State& state) {
  constexpr Index kStarts = 16;
  const Index n = state.range(0), d = state.range(1);
  Executor executor(1);
  PackedRows rows;
  rows.assign(FloatMatrix(gaussian(n, d).cast<float>()), index_range(0, n), executor);
  const MixtureStarts starts{gaussian(kStarts, d).cast<float>(), kStarts};
  for (auto _ : state) benchmark::DoNotOptimize(fit_line_mixture(rows, d, starts, 0.5, executor));
}

/// The metric of a tenth as many rows as columns.
void wide_whitener(benchmark::State& state) {
  const Index d = state.range(0);
  const Covariance covariance{gaussian(d / 10, d), true, {}};
  Executor executor(1);
  for (auto _ : state)
    benchmark::DoNotOptimize(
        RidgeWhitener::of(covariance, Vector::Ones(d), Mask::Ones(d), executor));
  report(state, 2.0 * d * d * d / 3);
}

/// The levels of a line, by sorting it or by counting it on a grid.
void line_levels(benchmark::State& state, bool counts) {
  const Matrix data = gaussian(state.range(0), 1);
  const std::vector<float> values(data.data(), data.data() + data.size());
  for (auto _ : state)
    benchmark::DoNotOptimize(counts ? Histogram(values, 0, data.size()).levels()
                                    : levels_of(values));
}

/// Both cuts on a counted line with heavy tails.
void line_cuts(benchmark::State& state) {
  const Index n = state.range(0);
  const FloatVector values = gaussian(n, 1).array().sinh().cast<float>();
  const Histogram histogram(span_of(values), 0, n);
  for (auto _ : state) {
    const Line line(histogram);
    benchmark::DoNotOptimize(valley_cut(line, {kStrictValley}));
    benchmark::DoNotOptimize(ceiling_cut(line, kStrictCeiling));
  }
}

/// The two products in a step of the search, for 24 directions. See PackedRows for their precision.
void search_products(benchmark::State& state) {
  constexpr Index kDirections = 24;
  const Index n = state.range(0), d = state.range(1);
  const Matrix data = gaussian(n, d);
  Executor executor(1);
  PackedRows packed;
  packed.assign(FloatMatrix(data.cast<float>()), index_range(0, n), executor);
  const FloatMatrix directions = gaussian(kDirections, d).cast<float>();
  FloatMatrix values(kDirections, packed.width());
  for (auto _ : state) {
    packed.project_in_pieces(directions, executor,
                             [&](Index first, const View<float>& piece, Index) {
                               values.middleCols(first, piece.cols()) = piece;
                             });
    benchmark::DoNotOptimize(packed.combine(values, executor));
  }
  report(state, 4.0 * kDirections * n * d);
}

/// Whitens a sample.
void whiten_sample(benchmark::State& state) {
  const Index n = state.range(0), d = state.range(1);
  const Matrix data = gaussian(n, d);
  const Indices all = index_range(0, n);
  Executor executor(1);
  const Matrix covariance = moments(Rows::of(data), all, executor).gram / n;
  const auto whitener =
      *RidgeWhitener::of({covariance, false, {}}, Vector::Zero(d), Mask::Ones(d), executor);
  WhitenedSample whitened;
  for (auto _ : state) whitened.assign(Rows::of(data), all, whitener, executor);
  report(state, 1.0 * n * d * d);
}

/// A Cholesky factor and its inverse.
void metric(benchmark::State& state) {
  const Index d = state.range(0);
  const Matrix data = gaussian(2 * d, d);
  Executor executor(1);
  const Matrix sums = moments(Rows::of(data), index_range(0, 2 * d), executor).gram;
  for (auto _ : state) benchmark::DoNotOptimize(inverse_root(sums, Vector::Ones(d), executor));
  report(state, 2.0 * d * d * d / 3);
}

void shapes(benchmark::internal::Benchmark* suite) {
  suite->Args({5000, 10})->Args({5000, 100})->Args({5000, 500})->Unit(benchmark::kMillisecond);
}

/// The third argument is the number of threads.
void kernel_shapes(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{10000}, {100, 500, 1000}, {1, 2}})->UseRealTime();
  suite->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(norm_filter, incremental, NormFilter::Updates::Incremental)->Apply(shapes);
BENCHMARK_CAPTURE(norm_filter, refactor, NormFilter::Updates::Refactor)->Apply(shapes);
BENCHMARK(compute_s)->Apply(shapes);
BENCHMARK(power_iteration)->Apply(shapes);
BENCHMARK_CAPTURE(cell_sweeps, missing, false, false)->Apply(shapes);
BENCHMARK_CAPTURE(cell_sweeps, bad, true, false)->Apply(shapes);
BENCHMARK_CAPTURE(cell_sweeps, resumed, true, true)->Apply(shapes);
BENCHMARK(column_margin)->Arg(10000)->Unit(benchmark::kMillisecond);
BENCHMARK(line_mixture)->Args({300, 10})->Args({5000, 100})->Unit(benchmark::kMillisecond);
BENCHMARK(wide_whitener)->Arg(2000)->Unit(benchmark::kMillisecond);
BENCHMARK(metric)->Arg(100)->Arg(1000)->Unit(benchmark::kMillisecond);
BENCHMARK(search_products)->Apply(shapes);
BENCHMARK(whiten_sample)->Apply(shapes);
BENCHMARK_CAPTURE(line_levels, sorted, false)->Arg(10000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(line_levels, counted, true)->Arg(10000)->Unit(benchmark::kMillisecond);
BENCHMARK(line_cuts)->Arg(10000)->Unit(benchmark::kMillisecond);
BENCHMARK(gram)->Name("dsyrk")->Apply(kernel_shapes);
BENCHMARK(whiten<double, true>)->Name("dtrmm")->Apply(kernel_shapes);
BENCHMARK(whiten<float, true>)->Name("strmm")->Apply(kernel_shapes);
BENCHMARK(whiten<float, false>)->Name("sgemm")->Apply(kernel_shapes);

}  // namespace
}  // namespace robcov
