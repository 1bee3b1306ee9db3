// How the adaptive method finds the lines to cut.

#include <cmath>

#include "adaptive/search/column_search.hpp"
#include "adaptive/search/direction_search.hpp"
#include "adaptive/search/response.hpp"
#include "checks.hpp"
#include "sampled.hpp"

namespace robcov {
namespace {

FastIca after_nine_steps(Sampled& sampled, WhitenedBulk& kept, Index starts) {
  Executor& executor = sampled.executor;
  kept.assign(sampled.bulk, executor);
  FastIca ica(kept, choose_starts(sampled.bulk, kept, {}, starts, 0, executor), executor);
  for (int step = 0; step < 9; ++step) ica.step(executor);
  return ica;
}

void check_resumed_ica() {
  Matrix data = gaussian(3000, 30);
  Mask leaving(data.rows());
  for (Index i = 0; i < data.rows(); ++i) {
    data(i, 4) += i % 10 == 3 ? 5 : 0;
    leaving(i) = i % 7 == 0;
  }
  Sampled sampled(data);
  Executor& executor = sampled.executor;
  sampled.bulk.filter(leaving, executor);
  WhitenedBulk kept;
  FastIca ica = after_nine_steps(sampled, kept, 4);

  // Some rows go, and others come back.
  sampled.bulk.filter(Mask(leaving.reverse()), executor);
  kept.assign(sampled.bulk, executor);
  ica.resume(executor);
  ica.step(executor);
  const std::vector<Candidate> found = ica.candidates(1, executor);
  expect(!found.empty() && std::abs(found[0].direction(4)) > 0.95,
         "a component stays on its group when the rows change", data);
}

void check_gaussian_rows() {
  for (const auto& [n, d] : {std::pair(200, 800), {400, 400}, {600, 150}, {1100, 100}}) {
    const Matrix data = gaussian(n, d);
    Sampled sampled(data);
    expect(ColumnSearch(sampled.bulk).find(sampled.executor).empty() &&
               DirectionSearch(sampled.bulk).find(sampled.executor).empty(),
           "Gaussian rows hold no group", data);
    Sampled afresh(data);
    WhitenedBulk kept;
    FastIca ica = after_nine_steps(afresh, kept, 12);
    ica.candidates(1, afresh.executor);
    expect(ica.saturation() < 0.4, "few components depart from the Gaussian in Gaussian rows",
           data);
  }
}

/// A tenth of the rows are moved along the diagonal, to one side or to both, and shrunk off it so
/// that neither their lengths nor any column gives them away.
void check_direction_search() {
  for (const auto& [n, d] : {std::pair(200, 12), {2000, 12}, {3000, 60}}) {
    for (const int sides : {1, 2}) {
      Matrix data = gaussian(n, d);
      const Vector diagonal = Vector::Ones(d).normalized();
      Mask is_planted = Mask::Zero(n);
      for (Index i = 0; i < n; i += 10) {
        is_planted(i) = true;
        data.row(i) = 0.5 * data.row(i) + (sides == 2 && i % 20 ? -9 : 9) * diagonal.transpose();
      }
      // All rows are squeezed along it too, or their plain lengths would show them.
      const Vector along = data * diagonal;
      for (Index i = 0; i < n; ++i) data.row(i) -= 0.65 * along(i) * diagonal.transpose();
      Sampled sampled(data);
      expect(sampled.bulk.count() == n, "the norm cut does not see them", data);
      const std::vector<Group> found = DirectionSearch(sampled.bulk).find(sampled.executor);
      expect(!found.empty() && (found[0].rows() == is_planted).all() &&
                 found[0].cut.kind == Cut::Kind::Valley,
             "the worst group is just the planted rows", data);
    }
  }
}

void check_column_search() {
  Matrix data = gaussian(2000, 40);
  for (Index i = 0; i < 200; ++i) data(i, 7) = 6.5;
  Sampled sampled(data);
  ColumnSearch search(sampled.bulk);
  const std::vector<Group> found = search.find(sampled.executor);
  expect(found.size() == 1 && found[0].column == 7 &&
             positions_of(found[0].rows()) == index_range(0, 200),
         "a code is found in its column", data);
  const Matrix scaled = sampled.columns.rows.gather(sampled.all);
  expect(
      (scaled.colwise().maxCoeff().transpose().array() < search.fences().upper.array()).all() &&
          (scaled.colwise().minCoeff().transpose().array() > search.fences().lower.array()).all(),
      "every kept value is within its fences", data);
}

void check_responses() {
  // Sizes on either side of the words that the rows are marked in.
  for (const Index n : {31, 32, 33, 64, 65, 97, 700}) {
    const Matrix data = gaussian(n, 5);
    Sampled sampled(data);
    Bulk& bulk = sampled.bulk;
    Mask in_groups = Mask::Zero(n);
    in_groups(2) = n > 100;
    bulk.filter(in_groups, sampled.executor);
    const Indices kept_rows = positions_of(bulk.kept());
    const Index m = std::ssize(kept_rows);
    FloatMatrix rows(m, 5);
    for (Index i = 0; i < m; ++i) rows.row(i) = bulk.whitened().rows.row(kept_rows[i]);
    FloatVector values = rows.col(1);
    values(m - 1) = 9;
    const auto dense = [&](Interval kept) {
      FloatVector signs(m);
      for (Index i = 0; i < m; ++i) signs(i) = (values(i) > kept.upper) - (values(i) < kept.lower);
      return FloatVector(signs.array() - signs.mean());
    };
    const Interval one{-1, 0.5F}, other{-kFloatInfinity, 1};
    const Response response = Response::of_group(span_of(values), one);
    const FloatVector plain = dense(one), direction = rows.transpose() * plain / m;
    expect(std::abs(response.length() / plain.norm() - 1) < 1e-4 &&
               std::abs(response.cosine(Response::of_group(span_of(values), other)) -
                        plain.normalized().dot(dense(other).normalized())) < 1e-4,
           "responses compare as the whole vectors do", data);
    expect((response.fit(bulk.whitened().rows, kept_rows) - direction).norm() < 1e-3,
           "the fit is that of least squares", data);
    const Eigen::ArrayXf leverage = Eigen::ArrayXf::LinSpaced(m, 0, 0.5F);
    const Eigen::ArrayXf left = response.leave_out(span_of(values), leverage, 1 / (1 - leverage));
    expect(
        (left * (1 - leverage) + leverage * plain.array() - values.array()).abs().maxCoeff() < 1e-4,
        "a row's own response is left out of its value", data);
  }
}

}  // namespace

void check_search() {
  check_resumed_ica();
  check_gaussian_rows();
  check_direction_search();
  check_column_search();
  check_responses();
}

}  // namespace robcov
