// How the adaptive method finds a line and judges it.

#include <cmath>

#include "adaptive/chance.hpp"
#include "adaptive/line.hpp"
#include "adaptive/pursuit.hpp"
#include "adaptive/targets.hpp"
#include "base/sort.hpp"
#include "checks.hpp"

namespace robcov {
namespace {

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

void check_runs() {
  for (const Index n : {1, 2, 9, 128}) {
    // Halves, so that levels tie in their distance from the centre too.
    const Matrix data = (4 * gaussian(n, 1)).array().round() / 2;
    const std::vector<float> values(data.data(), data.data() + n);
    const Tally tally(values, 0, core_size(n));
    for (const float center : {-99.0F, 0.0F, 0.25F, 0.3F, 99.0F}) {
      const Runs runs(tally, center);
      std::vector<float> sizes;
      for (const float value : values) sizes.push_back(std::abs(value - center));
      sort_floats(sizes);
      for (Index k = 0; k < n; ++k) {
        const auto [first, end] = std::equal_range(sizes.begin(), sizes.end(), sizes[k]);
        const Run run = runs.within(sizes[k]);
        const double squares = FloatVector::Map(sizes.data(), end - sizes.begin()).squaredNorm();
        expect(runs.reach_of(k + 1) == sizes[k] && runs.reach(run) == sizes[k],
               "a run reaches as far as its farthest row", data);
        expect(runs.rows(run) == end - sizes.begin() &&
                   runs.rows(runs.inward(run)) == first - sizes.begin() &&
                   std::abs(runs.squares(run) - squares) <= 1e-5 * squares,
               "a run sums the rows within its reach", data);
        expect(runs.next(run) == (end == sizes.end() ? kNowhere : *end),
               "the next level is the nearest that is left out", data);
      }
    }
  }
}

void check_blurred_valley() {
  // A shoulder just past the edge, a gap a little wider than the blur asks, and then a group.
  Matrix data = 0.43 * gaussian(4600, 1).cwiseMin(3).cwiseMax(-3);
  for (Index i = 0; i < 12; ++i) data(i, 0) = 1.4 + 0.01 * i;
  for (Index i = 0; i < 225; ++i) data(12 + i, 0) = 2.5 + 0.008 * i;
  const std::vector<float> values(data.data(), data.data() + data.size());
  const Tally tally(values, 0.33, core_size(data.rows()));
  const Line line(tally, 0, 0.33, data.rows());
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
  const Indices all = index_range(0, data.rows());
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

void check_gaussian_lanes() {
  for (const auto& [n, d] : {std::pair(200, 800), {400, 400}, {600, 150}, {1100, 100}}) {
    const Matrix data = gaussian(n, d);
    Executor executor(3);
    Random random(1);
    const Indices all = index_range(0, n);
    const Columns columns = profile_columns(Rows::of(data), all, 2e-16, random, executor);
    Bulk bulk(columns, all, n, executor);
    const Mask none = Mask::Zero(n);
    bulk.filter(none, executor);
    Members members;
    members.assign(bulk.whitened(), executor);
    Pursuit pursuit(members, choose_starts(bulk, members, none, {}, 12, false, random, executor),
                    executor);
    for (int step = 0; step < 9; ++step) pursuit.step(executor);
    pursuit.suspects(1, executor);
    expect(pursuit.saturation() < 0.4, "few lanes look odd in Gaussian rows", data);
  }
}

void check_targets() {
  // Sizes on either side of the words that the members are marked in.
  for (const Index n : {31, 32, 33, 64, 65, 97, 700}) {
    const Matrix data = gaussian(n, 5);
    Executor executor(1);
    Random random(1);
    const Indices all = index_range(0, n);
    const Columns columns = profile_columns(Rows::of(data), all, 2e-16, random, executor);
    Bulk bulk(columns, all, n, executor);
    Mask expelled = Mask::Zero(n);
    expelled(2) = n > 100;
    bulk.filter(expelled, executor);
    const Indices& members = bulk.whitened().members();
    const Index m = std::ssize(members);
    FloatMatrix rows(m, 5);
    for (Index i = 0; i < m; ++i) rows.row(i) = bulk.whitened().matrix().row(members[i]);
    FloatVector values = rows.col(1);
    values(m - 1) = 9;
    const auto dense = [&](Interval kept) {
      FloatVector signs(m);
      for (Index i = 0; i < m; ++i) signs(i) = (values(i) > kept.upper) - (values(i) < kept.lower);
      return FloatVector(signs.array() - signs.mean());
    };
    const Interval one{-1, 0.5F}, other{-kNowhere, 1};
    const Targets targets = Targets::of_group(span_of(values), one);
    const FloatVector plain = dense(one), direction = rows.transpose() * plain / m;
    expect(std::abs(targets.length() / plain.norm() - 1) < 1e-4 &&
               std::abs(targets.cosine(Targets::of_group(span_of(values), other)) -
                        plain.normalized().dot(dense(other).normalized())) < 1e-4,
           "targets compare as the whole vectors do", data);
    expect((targets.fit(bulk.whitened()) - direction).norm() < 1e-3,
           "the fit is that of least squares", data);
    const Eigen::ArrayXf leverage = Eigen::ArrayXf::LinSpaced(m, 0, 0.5F);
    const Eigen::ArrayXf left = targets.leave_out(span_of(values), leverage, 1 / (1 - leverage));
    expect(
        (left * (1 - leverage) + leverage * plain.array() - values.array()).abs().maxCoeff() < 1e-4,
        "a member's own target is left out of its value", data);
  }
}

void check_profiles() {
  // Levels, a common value among distinct ones, and distinct values with a few ties.
  Matrix data = gaussian(4000, 3);
  data.col(0) = (3 * data.col(0)).array().round();
  for (Index i = 0; i < data.rows(); ++i) {
    data(i, 1) *= i % 2;
    data(i, 2) *= i % 30 != 0;
  }
  Executor executor(3);
  Vector grain;
  for (const int seed : {1, 2, 3, 4, 5}) {
    Random random(seed);
    const Columns columns =
        profile_columns(Rows::of(data), index_range(0, data.rows()), 2e-16, random, executor);
    if (seed == 1) grain = columns.grain;
    expect(columns.grain.head(2) == grain.head(2) && grain.head(2).minCoeff() > 0.01,
           "the blur of a tied column does not depend on the draw", data);
    expect(columns.grain(2) < 0.005, "a few ties hardly blur a column", data);
    expect(!columns.may_have_filler, "a common value among the others is no filler", data);
  }
}

void check_blurs() {
  for (const Index d : {3, 30, 130, 500}) {
    Matrix data = gaussian(200, d).array().round();
    for (Index j = 1; j < d; ++j) data.col(j) += data.col(j - 1);
    data.col(d / 3).setConstant(7);
    Executor executor(3);
    Random random(1);
    const Indices all = index_range(0, data.rows());
    const Columns columns = profile_columns(Rows::of(data), all, 2e-16, random, executor);
    Bulk bulk(columns, all, data.rows(), executor);
    bulk.filter(Mask::Zero(data.rows()), executor);
    const Matrix directions = gaussian(5, bulk.whitener().size());
    const FloatVector blurs = bulk.blurs(directions.cast<float>(), executor);
    for (Index k = 0; k < directions.rows(); ++k) {
      const Vector image = bulk.whitener().times(directions.row(k));
      expect(std::abs(blurs(k) / std::sqrt(image.cwiseAbs2().dot(bulk.ridge())) - 1) < 1e-4,
             "a blur is the ridge's deviation along a direction", data);
    }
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

}  // namespace

void check_lines() {
  check_tally();
  check_runs();
  check_blurred_valley();
  check_resumed_pursuit();
  check_gaussian_lanes();
  check_targets();
  check_profiles();
  check_blurs();
  check_chance();
}

}  // namespace robcov
