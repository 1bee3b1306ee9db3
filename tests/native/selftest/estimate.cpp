// Moments, and the estimate that is made from them.

#include "checks.hpp"
#include "estimate/finish.hpp"

namespace robcov {
namespace {

void check_moments() {
  Executor executor(3);
  for (const Index n : {0, 1, 50, 203, 204, 700}) {
    const Matrix data = gaussian(n, 203);
    const Moments sums = moments(Rows::of(data), index_range(0, n), executor);
    expect(sums.weight == n && sums.sum.isApprox(data.colwise().sum().transpose(), 1e-13) &&
               sums.gram.isApprox(data.transpose().lazyProduct(data), 1e-13),
           "moments are right for fewer rows than columns, and for more", data);
  }
}

void check_refreshed_moments() {
  Executor executor(3);
  for (const Index spoilt : {1, 3, 20}) {
    Matrix data = gaussian(700, 21);
    data.row(0).tail(spoilt).setConstant(1e12);
    data(1, 20) = 1e200;
    const Rows rows = Rows::of(data);
    Moments sums = moments(rows, index_range(0, 700), executor);
    const Vector turnover = sums.gram.diagonal();
    sums.add(moments(rows, index_range(0, 2), executor), -1, executor);
    const Indices columns = sums.imprecise_columns(turnover);
    expect(columns == index_range(21 - spoilt, 21), "the columns that lost digits are named", data);
    sums.refresh(rows, index_range(2, 700), columns, executor);
    const Moments wanted = moments(rows, index_range(2, 700), executor);
    expect(sums.weight == 698 && sums.sum.isApprox(wanted.sum, 1e-12) &&
               sums.gram.isApprox(wanted.gram, 1e-13) && sums.gram == sums.gram.transpose(),
           "refreshed moments bear no trace of the rows that left", data);
  }
}

void check_weights() {
  const Matrix data = gaussian(900, 7);
  Indices repeated;
  std::vector<double> weights;
  for (Index i = 0; i < data.rows(); ++i) {
    weights.push_back(1 + i % 3);
    repeated.insert(repeated.end(), 1 + i % 3, i);
  }
  Executor executor(3);
  const Moments found = weighted_moments(Rows::of(data), {index_range(0, 900), weights}, executor),
                wanted = moments(Rows::of(data), repeated, executor);
  expect(found.weight == 1800 && found.squared_weight == 4200 &&
             found.sum.isApprox(wanted.sum, 1e-12) && found.gram.isApprox(wanted.gram, 1e-13),
         "a weight of k counts as k copies", data);
}

void check_finish() {
  const Matrix data = gaussian(300, 5).array() + 3;
  Rows rows = Rows::of(data);
  rows.center.setConstant(2.5);
  rows.multiplier.setLinSpaced(0.1, 30);
  Executor executor(1);
  const Moments sums = moments(rows, index_range(0, 300), executor);
  const Vector mean = data.colwise().mean();
  const Matrix second = data.transpose().lazyProduct(data) / 300;
  Matrix found(5, 5);
  const auto finished = [&](bool about_zero) {
    return finish({sums.weight, sums.sum, sums.gram}, rows.center, rows.multiplier, about_zero, 300,
                  found);
  };
  expect(finished(false).isApprox(mean, 1e-13) &&
             found.isApprox(second - mean.lazyProduct(mean.transpose()), 1e-12),
         "the estimate is in the data's own units", data);
  expect(finished(true).isZero(0) && found.isApprox(second, 1e-13),
         "about zero it is the second moment", data);
}

}  // namespace

void check_estimate() {
  check_moments();
  check_refreshed_moments();
  check_weights();
  check_finish();
}

}  // namespace robcov
