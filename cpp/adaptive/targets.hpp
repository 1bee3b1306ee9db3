#pragma once

#include "adaptive/line.hpp"
#include "adaptive/whitened.hpp"

namespace robcov {

/// What a direction is fitted to: a number for each member that stands out along it, and zero for
/// the others, all less their mean. Few stand out, so only those are held.
class Targets {
 public:
  Targets() = default;
  /// -1 or 1 for the values below or above an interval.
  static Targets of_group(FloatSpan values, Interval kept);
  /// The values in the tail of a line, in units of its edge.
  static Targets of_tail(FloatSpan values, const Line& line);

  bool operator==(const Targets&) const = default;

  float length() const { return length_; }
  /// The cosine with other targets for the same members. Neither length may be zero.
  float cosine(const Targets& other) const;

  /// The least-squares direction, since Y has no mean and Y^T Y is a multiple of the identity.
  FloatVector fit(const Whitened& whitened) const;
  /// The values along that direction, each as if its member had no part in the fit.
  Eigen::ArrayXf leave_out(FloatSpan fitted, const Eigen::ArrayXf& leverage,
                           const Eigen::ArrayXf& stretch) const;

 private:
  Targets(FloatSpan values, Interval zero);
  void summarize();

  Index members_ = 0;
  Indices places_;
  std::vector<float> numbers_;
  float mean_ = 0, length_ = 0;
};

}  // namespace robcov
