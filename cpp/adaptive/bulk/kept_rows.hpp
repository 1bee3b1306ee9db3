#pragma once

#include "adaptive/bulk/column_profiles.hpp"
#include "adaptive/bulk/covariance.hpp"
#include "estimate/moments.hpp"

namespace robcov {

/// Which rows of the sample are kept, and their moments in the scaled columns.
class KeptRows {
 public:
  /// None are kept at first.
  KeptRows(const ColumnProfiles& columns, IndexSpan sample);

  void keep(const Mask& wanted, Executor& executor);

  /// By position in the sample.
  const Mask& mask() const { return mask_; }
  Index count() const { return count_; }

  /// Their covariance, with zeros for the constant columns. `centered` gets their mean as its
  /// centre.
  Covariance covariance(Rows& centered, Executor& executor) const;
  /// In the coordinates of `centered`.
  Moments moments_about(const Rows& centered, Executor& executor) const;

 private:
  Indices rows_in(const Mask& mask) const;
  void update(IndexSpan joining, IndexSpan leaving, Executor& executor);
  Covariance factored_covariance(Vector& mean) const;
  Covariance dense_covariance(Vector& mean, Executor& executor) const;

  const ColumnProfiles& columns_;
  IndexSpan sample_;
  bool is_wide_;  // whether the covariance is factored, and no moments are held
  Mask mask_;
  Index count_ = 0;
  Moments moments_;
  Vector turnover_;  // the squares of everything that has passed through `moments_`
};

/// The centre of `centered`, in the scaled columns.
inline Vector origin_of(const Rows& centered, const ColumnProfiles& columns) {
  return (centered.center - columns.rows.center).cwiseProduct(columns.rows.multiplier);
}

}  // namespace robcov
