#pragma once

#include "adaptive/columns.hpp"
#include "adaptive/line.hpp"
#include "adaptive/norm_cut.hpp"
#include "adaptive/whitened.hpp"

namespace robcov {

/// The norm filter of the adaptive method: which rows of the sample are kept, and their metric.
/// Rows go by their position in the sample.
class Bulk {
 public:
  /// Starts from the rows that are not far out in the scaled columns. `population` is the number of
  /// rows that the sample stands for.
  Bulk(const Columns& columns, IndexSpan sample, Index population, Executor& executor);

  /// Keeps exactly the rows that are within the cut and not `expelled`. Rows may come back.
  void filter(const Mask& expelled, Executor& executor);

  /// Keeps `wanted`. The metric is stale until the next `filter`.
  void keep(const Mask& wanted, Executor& executor);

  const Columns& columns() const { return columns_; }
  IndexSpan sample() const { return sample_; }
  const Mask& kept() const { return kept_; }
  Index count() const { return static_cast<Index>(moments_.weight); }
  /// Of the kept rows, in the coordinates of `centered`.
  Moments kept_moments(Executor& executor) const;
  /// Whether the columns so outnumber the rows that the metric is made in the rows' span.
  bool is_wide() const { return 2 * std::ssize(sample_) <= columns_.varies.count(); }

  /// Centred on the mean that the metric was made with.
  const Rows& centered() const { return centered_; }
  /// That mean, in the scaled columns.
  Vector origin() const;
  /// The covariance; or if `is_wide`, rows Z for which that is Z^T Z.
  const Matrix& spread() const { return spread_; }
  const Vector& variances() const { return variances_; }
  Vector covariance_times(const Vector& v) const;
  /// Added to the covariance's diagonal before whitening.
  const Vector& ridge() const { return ridge_; }
  const Root& whitener() const { return whitener_; }
  /// The part of the scale that the ridge supplies, along each row of whitened `directions`.
  FloatVector blurs(const FloatMatrix& directions, Executor& executor) const;
  const Whitened& whitened() const { return whitened_; }
  /// The number of directions in which the kept rows vary by more than the ridge.
  double dimension() const { return dimension_; }

  /// Squared distances, each in the metric of the other kept rows. Infinite on overflow.
  const FloatVector& distances() const { return distances_; }
  double cut() const { return cut_.cut; }
  /// What the distances say of the data.
  Terms terms() const { return {cut_.heaviness, cut_.irregularity}; }

 private:
  Indices rows_in(const Mask& mask) const;
  void measure_spread(Executor& executor);
  void factor(Executor& executor);
  void measure(Executor& executor);
  NormCut cut_for(const FloatVector& distances, const Mask& counted, double blur, double dimension,
                  double spare) const;

  const Columns& columns_;
  IndexSpan sample_;
  Index population_;

  Mask kept_;
  Moments moments_;  // if `is_wide`, the count alone
  Vector turnover_;  // the squares of everything that has passed through `moments_`

  Rows centered_;
  Matrix spread_;
  Root whitener_;
  mutable Panels<float> ridged_;  // the whitener transposed, times the ridge's root; made on demand
  Vector variances_, ridge_;
  Whitened whitened_;
  FloatVector distances_;
  double dimension_ = 0;
  NormCut cut_;
};

}  // namespace robcov
