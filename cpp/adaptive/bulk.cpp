#include "adaptive/bulk.hpp"

#include <cmath>
#include <stdexcept>

namespace robcov {
namespace {

// Each pass unmasks the next rows of a ladder. What is left after these, the search finds.
constexpr int kMostPasses = 8;
// Rows whose excess distances add up to this share of a variance do not call for a new metric.
constexpr double kNegligibleChange = 0.05;
// Where rows are scarce, correlations are shrunk for the filter, by up to this much.
constexpr double kMostShrinkage = 0.5;
// The least ridge, relative to a variance: some hundred rounding errors of a Gram matrix.
constexpr double kLeastRidge = 1e-13;

constexpr const char* kOverflow =
    "Most rows hold values so large that their covariance is outside the range of float64. Rescale "
    "the columns, or leave those rows out.";

}  // namespace

Bulk::Bulk(const Columns& columns, RowSpan sample, Index population, Executor& executor)
    : columns_(columns), sample_(sample), population_(population), centered_(columns.rows) {
  const Index m = std::ssize(sample);
  FloatVector lengths(m);
  const FloatVector counted = columns.varies.cast<float>();
  for_each_block<float>(
      columns.rows, sample, 2, executor, [&](Index first, const View<float>& block, int) {
        lengths.segment(first, block.rows()) = block.cwiseAbs2().cwiseMin(1e30F) * counted;
      });
  kept_.setZero(m);
  const double longest =
      cut_for(lengths, !kept_, columns.grain.sum(), columns.varies.count(), 1e9).cut;
  keep(lengths.array().cast<double>() <= longest, executor);
}

Vector Bulk::origin() const {
  return (centered_.center - columns_.rows.center).cwiseProduct(columns_.rows.multiplier);
}

Moments Bulk::kept_moments(Executor& executor) const {
  if (!is_wide()) {
    Moments moved = moments_;
    moved.move_origin(origin());
    return moved;
  }
  // A full product shares out among threads, and needs no d x d matrix for each.
  const Matrix rows = centered_.gather(rows_in(kept_));
  return {rows.rows(), rows.colwise().sum(),
          product<double>(Matrix(rows.transpose()), rows, executor)};
}

Vector Bulk::covariance_times(const Vector& v) const {
  const Vector image = spread_ * v;
  return is_wide() ? spread_.transpose() * image : image;
}

FloatVector Bulk::blurs(const FloatMatrix& directions) const {
  if (is_wide()) {
    return FloatVector::NullaryExpr(directions.rows(), [&](Index k) {
      const Vector image = whitener_.times(directions.row(k).cast<double>());
      return static_cast<float>(std::sqrt(image.cwiseAbs2().dot(ridge_)));
    });
  }
  if (ridged_.columns() == 0)
    ridged_ = Panels<float>(FloatMatrix(
        (ridge_.cwiseSqrt().asDiagonal() * whitener_.matrix()).transpose().cast<float>()));
  FloatMatrix images(directions.rows(), directions.cols());
  multiply<float>(directions, ridged_, images);
  return images.rowwise().norm();
}

void Bulk::filter(const Mask& expelled, Executor& executor) {
  executor.announce("filtering by norm");
  keep(kept_ && !expelled, executor);
  for (int pass = 0; pass < kMostPasses; ++pass) {
    factor(executor);
    measure(executor);
    const double blur = columns_.grain.dot(whitener_.precisions());
    // Directions that the rows do not span are blurred by rounding alone, and add nothing.
    const double ties = std::min(blur, (columns_.grain.array() > 1e-6).count() * 1.0);
    cut_ = cut_for(distances_, !expelled, ties, dimension_ + ties, moments_.count - dimension_);
    const Mask wanted = distances_.array().cast<double>() <= cut() && !expelled;
    const Mask changing = wanted != kept_;
    const double change = changing.select((distances_.array() - 0.9F * dimension_).abs(), 0).sum();
    const bool settled =
        change <= kNegligibleChange * moments_.count && 100 * changing.count() <= moments_.count;
    keep(wanted, executor);
    if (settled) break;
  }
  whitened_.restrict_to(kept_);
}

NormCut Bulk::cut_for(const FloatVector& distances, const Mask& counted, double blur,
                      double dimension, double spare) const {
  std::vector<float> chosen;
  chosen.reserve(distances.size());
  for (Index i = 0; i < distances.size(); ++i) {
    if (counted(i)) chosen.push_back(distances(i));
  }
  const DistanceLaw law{std::max(dimension, 1.0), std::max(spare, 3.0), 1.0 * population_, blur};
  return norm_cut(std::move(chosen), distances.size(), law);
}

RowSet Bulk::rows_in(const Mask& mask) const {
  RowSet chosen;
  for (Index i = 0; i < mask.size(); ++i) {
    if (mask(i)) chosen.push_back(sample_[i]);
  }
  return chosen;
}

void Bulk::keep(const Mask& wanted, Executor& executor) {
  const RowSet joining = rows_in(wanted && !kept_), leaving = rows_in(kept_ && !wanted);
  kept_ = wanted;
  if (is_wide()) {
    moments_.count = kept_.count();
    return;
  }
  if (2 * std::ssize(joining) + 2 * std::ssize(leaving) < moments_.count) {
    if (!joining.empty()) {
      const Moments added = moments(columns_.rows, joining, executor);
      moments_.add(added, 1);
      turnover_ += added.gram.diagonal();
    }
    if (!leaving.empty()) moments_.add(moments(columns_.rows, leaving, executor), -1);
    if (moments_.is_precise(turnover_)) return;
  }
  moments_ = moments(columns_.rows, rows_in(kept_), executor);
  turnover_ = moments_.gram.diagonal();
}

void Bulk::measure_spread() {
  const Rows& rows = columns_.rows;
  const double count = std::max<Index>(moments_.count, 1);
  Vector mean;
  if (is_wide()) {
    spread_ = rows.gather(rows_in(kept_));
    mean.setZero(rows.columns);
    variances_.setZero(rows.columns);
    for (Index i = 0; i < spread_.rows(); ++i) mean += spread_.row(i) / count;
    const Vector unit = columns_.varies.cast<double>() / std::sqrt(count);
    for (Index i = 0; i < spread_.rows(); ++i) {
      spread_.row(i) = (spread_.row(i).transpose() - mean).cwiseProduct(unit);
      variances_ += spread_.row(i).cwiseAbs2();
    }
  } else {
    mean = moments_.sum / count;
    spread_.resize(rows.columns, rows.columns);
    for (Index i = 0; i < rows.columns; ++i) {
      spread_.row(i) = moments_.gram.row(i) * (1 / count) - mean(i) * mean.transpose();
    }
    for (Index j = 0; j < rows.columns; ++j) {
      if (columns_.varies(j)) continue;
      spread_.row(j).setZero();
      spread_.col(j).setZero();
    }
    variances_ = spread_.diagonal().cwiseMax(0);
  }
  centered_.center = rows.center + mean.cwiseQuotient(rows.multiplier);
}

void Bulk::factor(Executor& executor) {
  measure_spread();
  ridged_ = {};
  const double wanted = kRowsPerColumn * std::max<Index>(columns_.varies.count(), 1);
  const double scarcity = std::max(1 - std::max<Index>(count(), 1) / wanted, 0.0);
  for (double least = kLeastRidge; least < 1; least *= 10) {
    ridge_ = columns_.grain.array() +
             (kMostShrinkage * scarcity * scarcity + least) * variances_.array() + least;
    std::optional<Root> root = is_wide()
                                   ? Root::of_rows(spread_, ridge_, columns_.varies, true, executor)
                                   : Root::of_matrix(spread_, ridge_, columns_.varies, executor);
    if (!root) continue;
    whitener_ = std::move(*root);
    return;
  }
  throw std::domain_error(kOverflow);
}

void Bulk::measure(Executor& executor) {
  whitened_.assign(centered_, sample_, whitener_, executor);
  const Eigen::ArrayXf own = whitened_.norms();
  const auto count = static_cast<float>(std::max<Index>(moments_.count, 2));
  dimension_ = kept_.select(own, 0).sum() / count;
  // Leaving a row out moves the mean and, by Sherman-Morrison, divides its norm by 1 - leverage.
  const Eigen::ArrayXf slack = (1 - (own + 1) / count).max(1e-6F);
  distances_ = kept_.select(own * (count / (count - 1)) / slack, own);
}

}  // namespace robcov
