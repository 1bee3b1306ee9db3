#include "adaptive/bulk.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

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

Mask at_most(const FloatVector& values, double limit) {
  Mask mask(values.size());
  std::transform(values.data(), values.data() + values.size(), mask.data(),
                 [limit](float value) { return value <= limit; });
  return mask;
}

}  // namespace

Bulk::Bulk(const Columns& columns, IndexSpan sample, Index population, Executor& executor)
    : columns_(columns), sample_(sample), population_(population), centered_(columns.rows) {
  const Index m = std::ssize(sample);
  FloatVector lengths(m);
  Rows counted = columns.rows;
  counted.multiplier = columns.varies.select(counted.multiplier, 0);
  for_each_block<float>(
      counted, sample, 2, executor,
      [&](Index first, const View<float>& block, int) { squared_norms(block, &lengths(first)); });
  for (float& length : lengths) length = length < 1e30F ? length : 1e30F;
  kept_.setZero(m);
  const double longest =
      cut_for(lengths, !kept_, columns.grain.sum(), columns.varies.count(), 1e9).cut;
  keep(at_most(lengths, longest), executor);
}

Vector Bulk::origin() const {
  return (centered_.center - columns_.rows.center).cwiseProduct(columns_.rows.multiplier);
}

Moments Bulk::kept_moments(Executor& executor) const {
  if (is_wide()) return moments(centered_, rows_in(kept_), executor);
  Moments moved = moments_;
  moved.move_origin(origin());
  return moved;
}

Vector Bulk::covariance_times(const Vector& v) const {
  const Vector image = spread_ * v;
  return is_wide() ? spread_.transpose() * image : image;
}

FloatVector Bulk::blurs(const FloatMatrix& directions, Executor& executor) const {
  if (is_wide()) {
    const FloatMatrix columns = directions.transpose();
    const Matrix inner = product<float>(whitener_.back(), columns, executor).cast<double>(),
                 outer = product<double>(whitener_.matrix(), inner, executor);
    Vector squares = Vector::Zero(columns.cols());
    for (Index j = 0; j < outer.rows(); ++j) {
      for (Index k = 0; k < outer.cols(); ++k) {
        const double image = whitener_.diagonal()(j) * columns(j, k) - outer(j, k);
        squares(k) += ridge_(j) * image * image;
      }
    }
    return squares.cwiseSqrt().cast<float>();
  }
  const Index d = ridge_.size(), size = whitener_.size();
  if (ridged_.columns() == 0) {
    FloatMatrix scaled(d, size);
    for_each_row(d, d, executor, [&](Index j) {
      const double *const row = &whitener_.matrix()(j, 0), root = std::sqrt(ridge_(j));
      for (Index k = 0; k < size; ++k) scaled(j, k) = static_cast<float>(root * row[k]);
    });
    ridged_.reshape(size, d);
    ridged_.fill_transposed(scaled, index_range(0, d));
  }
  FloatMatrix images(directions.rows(), d);
  executor.run(ceil_div(d, kBlockRows), 1.0 * images.size() * d, [&](Index task, int) {
    const Index first = task * kBlockRows;
    multiply<float>(directions, ridged_, images.middleCols(first, std::min(kBlockRows, d - first)),
                    first / kPanelWidth<float>);
  });
  FloatVector lengths(images.rows());
  squared_norms(images, lengths.data());
  for (float& length : lengths) length = std::sqrt(length);
  return lengths;
}

void Bulk::filter(const Mask& expelled, Executor& executor) {
  executor.announce("filtering by norm");
  keep(kept_ && !expelled, executor);
  std::vector<Mask> tried;
  for (int pass = 0; pass < kMostPasses; ++pass) {
    factor(executor);
    measure(executor);
    const double blur = columns_.grain.dot(whitener_.precisions());
    // Directions that the rows do not span are blurred by rounding alone, and add nothing.
    const double ties = std::min(blur, (columns_.grain.array() > 1e-6).count() * 1.0);
    cut_ = cut_for(distances_, !expelled, ties, dimension_ + ties, count() - dimension_);
    const Mask wanted = at_most(distances_, cut()) && !expelled;
    const Indices changing = positions_of(wanted != kept_);
    double change = 0;
    for (const Index i : changing) change += std::abs(distances_(i) - 0.9 * dimension_);
    const bool settled =
        change <= kNegligibleChange * count() && 100 * std::ssize(changing) <= count();
    // Rows on the cut may go out and come back for ever.
    const auto is_wanted = [&](const Mask& mask) { return (mask == wanted).all(); };
    const bool is_cycle = std::any_of(tried.begin(), tried.end(), is_wanted);
    tried.push_back(kept_);
    keep(wanted, executor);
    if (settled || is_cycle) break;
  }
  whitened_.restrict_to(kept_);
}

NormCut Bulk::cut_for(const FloatVector& distances, const Mask& counted, double blur,
                      double dimension, double spare) const {
  std::vector<float> chosen(distances.size());
  size_t size = 0;
  for (Index i = 0; i < distances.size(); ++i) {
    chosen[size] = distances(i);
    size += counted(i);
  }
  chosen.resize(size);
  const DistanceLaw law{std::max(dimension, 1.0), std::max(spare, 3.0), 1.0 * population_, blur};
  return norm_cut(std::move(chosen), distances.size(), law);
}

Indices Bulk::rows_in(const Mask& mask) const {
  Indices chosen = positions_of(mask);
  for (Index& position : chosen) position = sample_[position];
  return chosen;
}

void Bulk::keep(const Mask& wanted, Executor& executor) {
  const Indices joining = rows_in(wanted && !kept_), leaving = rows_in(kept_ && !wanted);
  kept_ = wanted;
  if (is_wide()) {
    moments_.weight = kept_.count();
    return;
  }
  if (3 * (std::ssize(joining) + std::ssize(leaving)) < count()) {
    if (!joining.empty()) {
      const Moments added = moments(columns_.rows, joining, executor);
      moments_.add(added, 1, executor);
      turnover_ += added.gram.diagonal();
    }
    if (!leaving.empty()) moments_.add(moments(columns_.rows, leaving, executor), -1, executor);
    const Indices imprecise = moments_.imprecise_columns(turnover_);
    if (!imprecise.empty()) moments_.refresh(columns_.rows, rows_in(kept_), imprecise, executor);
    for (const Index j : imprecise) turnover_(j) = moments_.gram(j, j);
    return;
  }
  moments_ = moments(columns_.rows, rows_in(kept_), executor);
  turnover_ = moments_.gram.diagonal();
}

void Bulk::measure_spread(Executor& executor) {
  const Rows& rows = columns_.rows;
  const double count = std::max<Index>(this->count(), 1);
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
    for_each_row(rows.columns, rows.columns, executor, [&](Index i) {
      const double *const source = &moments_.gram(i, 0), share = 1 / count, own = mean(i);
      double* const row = &spread_(i, 0);
      for (Index j = 0; j < mean.size(); ++j) row[j] = source[j] * share - own * mean(j);
    });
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
  measure_spread(executor);
  ridged_ = {};
  const double wanted = kRowsPerColumn * std::max<Index>(columns_.varies.count(), 1);
  const double scarcity = std::max(1 - std::max<Index>(count(), 1) / wanted, 0.0);
  for (double least = kLeastRidge; least < 1; least *= 10) {
    ridge_ = columns_.grain;
    for (Index j = 0; j < ridge_.size(); ++j)
      ridge_(j) += (kMostShrinkage * scarcity * scarcity + least) * variances_(j) + least;
    std::optional<Root> root = is_wide()
                                   ? Root::of_rows(spread_, ridge_, columns_.varies, executor)
                                   : Root::of_matrix(spread_, ridge_, columns_.varies, executor);
    if (!root) continue;
    whitener_ = std::move(*root);
    return;
  }
  throw std::domain_error(kOverflow);
}

void Bulk::measure(Executor& executor) {
  whitened_.assign(centered_, sample_, whitener_, executor);
  const auto count = static_cast<float>(std::max<Index>(this->count(), 2));
  distances_.resize(kept_.size());
  const float* const own = whitened_.norms().data();
  const auto* const is_kept = reinterpret_cast<const unsigned char*>(kept_.data());
  float* const out = distances_.data();
  const Index size = kept_.size();
  for (Index i = 0; i < size; ++i) {
    const float norm = own[i];
    out[i] = is_kept[i] ? norm : 0;
  }
  dimension_ = distances_.sum() / count;
  // Leaving a row out moves the mean and, by Sherman-Morrison, divides its norm by 1 - leverage.
  for (Index i = 0; i < size; ++i) {
    const float norm = own[i], slack = std::max(1 - (norm + 1) / count, 1e-6F);
    out[i] = is_kept[i] ? norm * (count / (count - 1)) / slack : norm;
  }
}

}  // namespace robcov
