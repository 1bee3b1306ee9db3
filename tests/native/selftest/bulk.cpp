// The columns' profiles, and the metric of the kept rows.

#include <cmath>

#include "checks.hpp"
#include "sampled.hpp"

namespace robcov {
namespace {

void check_profiles() {
  // Levels, a common value among distinct ones, and distinct values with a few ties.
  Matrix data = gaussian(4000, 3);
  data.col(0) = (3 * data.col(0)).array().round();
  for (Index i = 0; i < data.rows(); ++i) {
    data(i, 1) *= i % 2;
    data(i, 2) *= i % 30 != 0;
  }
  Executor executor(3);
  const ColumnProfiles columns =
      profile_columns(Rows::of(data), index_range(0, data.rows()), 2e-16, executor);
  expect(columns.jitter_variances.head(2).minCoeff() > 0.01, "a tied column is jittered", data);
  expect(columns.jitter_variances(2) < 0.005, "a few ties hardly jitter a column", data);
  expect(!columns.may_have_placeholder, "a common value among the others is no placeholder", data);
}

void check_ridge_deviations() {
  for (const Index d : {3, 30, 130, 500}) {
    Matrix data = gaussian(200, d).array().round();
    for (Index j = 1; j < d; ++j) data.col(j) += data.col(j - 1);
    data.col(d / 3).setConstant(7);
    Sampled sampled(data);
    const RidgeWhitener& whitener = sampled.bulk.whitener();
    const Matrix directions = gaussian(5, whitener.size());
    const FloatVector deviations =
        whitener.ridge_deviations(directions.cast<float>(), sampled.executor);
    for (Index k = 0; k < directions.rows(); ++k) {
      const Vector image = whitener.times(directions.row(k));
      expect(
          std::abs(deviations(k) / std::sqrt(image.cwiseAbs2().dot(whitener.ridge())) - 1) < 1e-4,
          "the ridge's deviation along a direction is right", data);
    }
  }
}

/// The last column is the first but for noise of this size.
void check_whitening(double noise, double unit, double tolerance) {
  constexpr Index n = 500, d = 70;
  Executor executor(3);
  Matrix data = unit * gaussian(n, d);
  data.col(d - 1) = data.col(0) + noise * data.col(d - 1);
  const Indices all = index_range(0, n);
  Matrix covariance = moments(Rows::of(data), all, executor).gram / n;
  Mask varies = Mask::Ones(d);
  for (const Index j : {9, 10, 40}) {
    varies(j) = false;
    covariance.row(j).setZero();
    covariance.col(j).setZero();
  }
  const RidgeWhitener whitener =
      *RidgeWhitener::of({covariance, false, {}}, Vector::Constant(d, 1e-13), varies, executor);
  Matrix identity = Matrix::Identity(d, d);
  identity.bottomRows(3).setZero();
  const Matrix image = covariance.lazyProduct(whitener.form().factor);
  expect(whitener.size() == d - 3 &&
             (whitener.form().factor.transpose().lazyProduct(image) - identity).norm() < 1e-5,
         "a whitener has a coordinate for each column that varies, and then zeros", data);
  data(4, 9) = 1e9;
  data(5, 1) = 1e300;

  WhitenedSample whitened;
  Rows rows = Rows::of(data);
  for (const double center : {0.3, -0.2}) {
    rows.center.setConstant(unit * center);
    whitened.assign(rows, all, whitener, executor);
    Matrix wanted = rows.gather(all).lazyProduct(whitener.form().factor.leftCols(whitener.size()));
    wanted.row(5).setZero();
    expect(((whitened.rows.cast<double>() - wanted).array().abs() <= tolerance).all(),
           "whitened rows are right about each centre, whatever lies in a constant column", data);
    expect(std::isinf(whitened.norms(5)), "a row that is too long has an infinite norm", data);
  }
}

}  // namespace

void check_bulk() {
  check_profiles();
  check_ridge_deviations();
  check_whitening(1, 1, 1e-3);
  check_whitening(1, 1e20, 1e-3);
  check_whitening(1e-3, 1, 1e-2);
}

}  // namespace robcov
