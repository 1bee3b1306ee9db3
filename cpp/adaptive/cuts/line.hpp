#pragma once

#include "adaptive/cuts/prefix_sums.hpp"

namespace robcov {

/// The kept rows' values in a column, along a direction or as lengths, seen from their centre.
class Line {
 public:
  /// The histogram must outlive the line.
  Line(const Histogram& histogram, float center, double resolution);
  explicit Line(const Histogram& histogram)
      : Line(histogram, histogram.center(), histogram.resolution()) {}
  Line(Histogram&&, float, double) = delete;
  explicit Line(Histogram&&) = delete;

  const PrefixSums& sums() const { return sums_; }
  Index rows() const { return sums_.rows(sums_.all()); }
  /// All rows, kept or not.
  Index sample() const { return sample_; }
  /// The share of the sample that is not in this range.
  double share_outside(LevelRange range) const { return 1 - 1.0 * sums_.rows(range) / sample_; }
  float center() const { return sums_.center(); }
  /// The deviation of a noise that is taken to be on every value, and hides their ties.
  double resolution() const { return resolution_; }

  /// About the centre, with that noise.
  double mean_square(LevelRange range) const {
    return sums_.squares(range) / sums_.rows(range) + resolution_ * resolution_;
  }
  double mean_square() const { return mean_square(sums_.all()); }
  /// Of so many rows, the nearest to the centre.
  double mean_square_of(Index count) const { return mean_square_of(count, sums_.reach_of(count)); }
  /// That of the smallest core.
  double core_mean_square() const { return core_mean_square_; }

  /// The tail begins this far from the centre.
  float edge() const { return edge_; }
  /// The variance ratio of the tail.
  double tail_ratio() const { return mean_square() / mean_square(sums_.within(edge_)); }
  /// Moves the edge in to `distance`, but not into the core.
  void narrow_edge(float distance) { edge_ = std::min(edge_, std::max(distance, core_reach_)); }

 private:
  double mean_square_of(Index count, float reach) const;

  PrefixSums sums_;
  double resolution_;
  Index sample_;
  float edge_ = 0, core_reach_ = 0;
  double core_mean_square_ = 0;
};

}  // namespace robcov
