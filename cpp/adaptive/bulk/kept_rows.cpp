#include "adaptive/bulk/kept_rows.hpp"

#include <cmath>

#include "adaptive/bulk/constants.hpp"

namespace robcov {

KeptRows::KeptRows(const ColumnProfiles& columns, IndexSpan sample)
    : columns_(columns),
      sample_(sample),
      is_wide_(kWideRatio * std::ssize(sample) <= columns.varies.count()),
      mask_(Mask::Zero(std::ssize(sample))) {}

Indices KeptRows::rows_in(const Mask& mask) const {
  Indices chosen = positions_of(mask);
  for (Index& position : chosen) position = sample_[position];
  return chosen;
}

void KeptRows::keep(const Mask& wanted, Executor& executor) {
  const Indices joining = rows_in(wanted && !mask_), leaving = rows_in(mask_ && !wanted);
  const bool is_small_change =
      kRowsPerUpdate * (std::ssize(joining) + std::ssize(leaving)) < count_;
  mask_ = wanted;
  count_ += std::ssize(joining) - std::ssize(leaving);
  if (is_wide_) return;
  if (is_small_change) return update(joining, leaving, executor);
  moments_ = moments(columns_.rows, rows_in(mask_), executor);
  turnover_ = moments_.gram.diagonal();
}

// Gain over summing afresh: 9%.
void KeptRows::update(IndexSpan joining, IndexSpan leaving, Executor& executor) {
  const Rows& rows = columns_.rows;
  if (!joining.empty()) {
    const Moments added = moments(rows, joining, executor);
    moments_.add(added, 1, executor);
    turnover_ += added.gram.diagonal();
  }
  if (!leaving.empty()) moments_.add(moments(rows, leaving, executor), -1, executor);
  const Indices imprecise = moments_.imprecise_columns(turnover_);
  if (!imprecise.empty()) moments_.refresh(rows, rows_in(mask_), imprecise, executor);
  for (const Index j : imprecise) turnover_(j) = moments_.gram(j, j);
}

Covariance KeptRows::covariance(Rows& centered, Executor& executor) const {
  Vector mean;
  Covariance found = is_wide_ ? factored_covariance(mean) : dense_covariance(mean, executor);
  centered.center = columns_.rows.center + mean.cwiseQuotient(columns_.rows.multiplier);
  return found;
}

Covariance KeptRows::factored_covariance(Vector& mean) const {
  const double count = std::max<Index>(count_, 1);
  Matrix rows = columns_.rows.gather(rows_in(mask_));
  mean.setZero(rows.cols());
  for (Index i = 0; i < rows.rows(); ++i) mean += rows.row(i) / count;
  const Vector unit = columns_.varies.cast<double>() / std::sqrt(count);
  Vector variances = Vector::Zero(rows.cols());
  for (Index i = 0; i < rows.rows(); ++i) {
    rows.row(i) = (rows.row(i).transpose() - mean).cwiseProduct(unit);
    variances += rows.row(i).cwiseAbs2();
  }
  return {std::move(rows), true, std::move(variances)};
}

Covariance KeptRows::dense_covariance(Vector& mean, Executor& executor) const {
  const double count = std::max<Index>(count_, 1);
  const Index d = columns_.rows.columns;
  mean = moments_.sum / count;
  Matrix matrix(d, d);
  for_each_row(d, d, executor, [&](Index i) {
    const double *const source = &moments_.gram(i, 0), share = 1 / count, own = mean(i);
    double* const row = &matrix(i, 0);
    for (Index j = 0; j < d; ++j) row[j] = source[j] * share - own * mean(j);
  });
  for (const Index j : positions_of(columns_.varies, false)) {
    matrix.row(j).setZero();
    matrix.col(j).setZero();
  }
  Vector variances = matrix.diagonal().cwiseMax(0);
  return {std::move(matrix), false, std::move(variances)};
}

Moments KeptRows::moments_about(const Rows& centered, Executor& executor) const {
  if (is_wide_) return moments(centered, rows_in(mask_), executor);
  Moments moved = moments_;
  moved.move_origin(origin_of(centered, columns_));
  return moved;
}

}  // namespace robcov
