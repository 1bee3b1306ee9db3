#pragma once

#include "adaptive/search/starts.hpp"
#include "linalg/contrasts.hpp"

namespace robcov {

/// Projection pursuit by FastICA's fixed-point step (Hyvarinen, 1999), from all starts at once:
///
///     w <- mean(y g(w . y)) - mean(g'(w . y)) w
///
/// Each start gives two components. The third moment finds a group on one side, and the fourth one
/// on both. Two sides that hold a third of the rows have a Gaussian fourth moment, so a few seek a
/// small mean size instead. Those of one contrast are kept orthogonal, so that they end at
/// different groups.
///
/// The damping and the rows' weights are ours. So is leaving out each row's own part in w . y,
/// without which, in many dimensions, every component would collapse onto one row.
class FastIca {
 public:
  /// Follows `kept` as it changes.
  FastIca(const WhitenedBulk& kept, const Starts& starts, Executor& executor);

  void step(Executor& executor);

  /// Goes on after the kept rows have changed. A step must follow, since the directions are in the
  /// old coordinates.
  void resume(Executor& executor);

  /// Up to `most` distinct components along which the rows are plainly not Gaussian, the least so
  /// last.
  std::vector<Candidate> candidates(Index most, Executor& executor);

  /// The distinct directions that the last `candidates` found plainly not Gaussian, or plainly
  /// flat.
  std::vector<FloatVector> leads() const;

  /// The share of components that the last `candidates` found plainly not Gaussian.
  double saturation() const { return (departures_ > 1).count() / static_cast<double>(size()); }

 private:
  using ByComponent = Eigen::Array<float, 1, Eigen::Dynamic>;

  Index size() const { return values_.rows(); }
  bool has_indirect_parts() const;
  FloatMatrix orthonormalize(bool orthogonal, Executor& executor);
  void project(const FloatMatrix& mixing, Executor& executor);
  void standardize(const FloatMatrix& sums);
  Standardized standardized(Index component, Index first, Index count) const;
  /// For each component, a column of the means of what sums(component, its values) adds up.
  template <typename Sums>
  FloatMatrix means(Executor& executor, Sums sums) const;

  const WhitenedBulk& kept_;
  // Of the rows that the values are for.
  Indices positions_;
  Eigen::ArrayXf weights_;
  // One row a component. The values are weighted, and past the last place they are their own mean.
  // Within a step, they give way to the rows' parts in the direction.
  FloatMatrix directions_, values_;
  std::vector<Contrast> contrasts_;
  ByComponent centers_, units_;  // standardize the values
  ByComponent gradients_;        // the size of each one's last step along itself
  ByComponent departures_;
  FloatMatrix shapes_;  // the means that those come from
  int steps_ = 0;
};

}  // namespace robcov
