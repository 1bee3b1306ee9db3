#pragma once

#include "adaptive/bulk/kept_rows.hpp"
#include "adaptive/bulk/whitened_sample.hpp"
#include "adaptive/cuts/norm_cut.hpp"

namespace robcov {

/// The kept rows of the sample and their metric, and the norm filter that chooses them. Rows go by
/// their position in the sample.
class Bulk {
 public:
  /// Starts from the rows that are not far out in the scaled columns. `population` is the number of
  /// rows that the sample stands for.
  Bulk(const ColumnProfiles& columns, IndexSpan sample, Index population, const Limits& limits,
       Executor& executor);

  /// Goes on under the strict filter's limits, from the kept rows that those would have started
  /// from. The norm cut's core is then a bare majority.
  void adopt(const Limits& limits, Executor& executor);

  /// Keeps exactly the rows that are within the norm cut and not `in_groups`. Rows may come back.
  /// All that follows is as of the last call.
  void filter(const Mask& in_groups, Executor& executor);

  /// Keeps `wanted`, and from now on holds the norm cut to the squared distance that keeps as many
  /// rows in their own metric. Returns that limit. `filter` must follow, as it must the next.
  double limit_to(const Mask& wanted, const Mask& in_groups, Executor& executor);
  /// Keeps `wanted`, and from now on holds the norm cut to `longest`.
  void restart(const Mask& wanted, double longest, Executor& executor);

  /// With the heaviness that the distances show.
  const Limits& limits() const { return limits_; }
  const ColumnProfiles& columns() const { return columns_; }
  IndexSpan sample() const { return sample_; }
  const Mask& kept() const { return kept_.mask(); }
  Index count() const { return kept_.count(); }
  /// The rows that are in no group, but beyond the cut.
  const Mask& too_long() const { return too_long_; }
  /// See clump.hpp.
  const Indices& clump() const { return clump_; }
  /// Of the kept rows, in the coordinates of `centered`.
  Moments kept_moments(Executor& executor) const {
    return kept_.moments_about(centered_, executor);
  }

  /// The scaled columns, centred on the mean that the metric was made with.
  const Rows& centered() const { return centered_; }
  /// That mean, in the scaled columns.
  Vector origin() const { return origin_of(centered_, columns_); }
  const Covariance& covariance() const { return covariance_; }
  const RidgeWhitener& whitener() const { return whitener_; }
  const WhitenedSample& whitened() const { return whitened_; }
  /// The effective number of directions in which the kept rows vary by more than the ridge.
  double dimension() const { return dimension_; }
  /// From 0, where the kept rows are ample for the columns, towards 1. It adds to the ridge.
  double scarcity() const;

  /// Squared distances, each in the metric of the other kept rows. Infinite on overflow.
  const FloatVector& distances() const { return distances_; }
  const NormCut& norm_cut() const { return norm_cut_; }

 private:
  Mask near_rows() const;
  void fit_metric(Executor& executor);
  void measure_distances(Executor& executor);
  DistanceLaw distance_law() const;
  bool has_settled(const Mask& wanted) const;

  const ColumnProfiles& columns_;
  IndexSpan sample_;
  Index population_;
  Limits limits_;
  FloatVector plain_lengths_;

  KeptRows kept_;
  Mask measured_;  // the kept rows that the metric is of
  Mask too_long_;
  Indices clump_;
  Rows centered_;
  Covariance covariance_;
  RidgeWhitener whitener_;
  WhitenedSample whitened_;
  FloatVector distances_;
  double dimension_ = 0;
  NormCut norm_cut_;
  double longest_ = kInfinity;
  Index core_sample_;  // the norm cut keeps a core of this many rows
};

}  // namespace robcov
