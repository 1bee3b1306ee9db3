#pragma once

#include "adaptive/starts.hpp"

namespace robcov {

/// Directions, or targets, this close are the same.
inline constexpr float kSameCosine = 0.92F;

/// A direction in whitened coordinates, and the Members along it.
struct Projection {
  FloatVector direction;
  /// A row's own part in the direction is left out of its value: in high dimensions
  /// any row stands out along a direction that was fitted to it.
  FloatVector values;
};

/// Power iterations on the third and fourth moments of the whitened rows, from all starts at once.
///
/// Each start has two lanes. The third moment finds a group on one side, the fourth one on both.
/// Two sides that hold a third of the rows have a Gaussian fourth moment, so a few lanes seek a
/// small mean size instead.
/// The lanes of each kind are kept orthogonal, so that they end at different groups.
class Pursuit {
 public:
  Pursuit(const Members& members, const Starts& starts, Executor& executor);

  void step(Executor& executor);

  /// Goes on after the members have changed. A step must follow, since the directions are in the
  /// old coordinates.
  void resume(Executor& executor);

  /// Up to `most` distinct lanes along which the rows are plainly not Gaussian, the least so last.
  std::vector<Projection> suspects(Index most, Executor& executor);

  /// The share of lanes that the last `suspects` found plainly not Gaussian.
  double saturation() const {
    return (oddness_ > 1).count() / static_cast<double>(oddness_.size());
  }

 private:
  using Lanes = Eigen::Array<float, 1, Eigen::Dynamic>;

  bool has_cross_pulls() const;
  FloatMatrix orthonormalize(bool orthogonal, Executor& executor);
  void project(const FloatMatrix& mixing, Executor& executor);
  void standardize(const FloatMatrix& sums);
  auto standardized(Index lane) const;
  /// For each lane, a column of the means of what add(sums, power, standardized values) adds up.
  template <int Count, typename Add>
  FloatMatrix means(Executor& executor, Add add) const;

  const Members& members_;
  // Of the members that the values are for.
  Indices positions_;
  Eigen::ArrayXf emphasis_;
  Index lanes_;
  // One row a lane. The values are emphasized, and past the last member they are their own mean.
  // Within a step, they give way to the members' weights in the direction.
  FloatMatrix directions_, values_;
  Lanes power_;          // of the value in the lane's step: 1, 2 or 3
  Lanes center_, unit_;  // standardize the values
  Lanes merit_, oddness_;
  int steps_ = 0;
};

}  // namespace robcov
