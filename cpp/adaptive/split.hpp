#pragma once

// The judgement of one direction: do some rows stand apart from the bulk along it?

#include <optional>

#include "base/types.hpp"

namespace robcov {

/// The kept rows along one direction.
struct Line {
  Eigen::ArrayXf values;   // each without the row's own pull
  Eigen::ArrayXf fitted;   // with it
  Eigen::ArrayXf blurred;  // `values` plus noise of deviation `blur`
  float blur;              // the part of the direction's scale that the ridge supplies
  double dimension;        // of the space that the direction was chosen from
};

/// The centre and deviation of the densest part of some values.
struct Core {
  float center, scale;
};

Core find_core(const Eigen::ArrayXf& values);

/// Rows outside [lower, upper] are a group.
struct Split {
  float lower, upper;
  Index size;
  /// Whether hardly any row lies between the group and the bulk.
  bool is_detached;
  /// How many times the group multiplies the variance along the direction.
  double gain;
  /// How far out its rows lie, in deviations of the others.
  double separation;
  /// The deviation of its rows' distances from the core, in units of the core's.
  double width;
};

std::optional<Split> find_split(const Line& line, const Core& core);

/// -log of a bound on the chance that, among Gaussian rows, any `size` of them give this gain
/// along any direction. `log_subsets` is the log of the number of ways to choose them.
double surprise(double rows, double dimension, double gain, double log_subsets);

/// A group is a minority.
inline constexpr double kLargestGroup = 0.45;

}  // namespace robcov
