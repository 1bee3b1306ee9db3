#pragma once

#include "adaptive/cuts/line.hpp"
#include "linalg/intervals.hpp"

namespace robcov {

/// What a direction is regressed on: a number for each kept row that stands out along it, and zero
/// for the others, all less their mean. Few stand out, so only those are held.
class Response {
 public:
  Response() = default;
  /// -1 or 1 for the values below or above an interval. The fit is then Fisher's discriminant.
  static Response of_group(FloatSpan values, Interval kept);
  /// The values in the tail of a line, in units of its edge.
  static Response of_tail(FloatSpan values, const Line& line);

  bool operator==(const Response&) const = default;

  float length() const { return length_; }
  /// The cosine with another response of the same rows. Neither length may be zero.
  float cosine(const Response& other) const;

  /// The least-squares direction for the rows Y of `whitened` at these `positions`. It is Y^T r /
  /// n, since Y has no mean and Y^T Y = n I.
  FloatVector fit(const FloatMatrix& whitened, IndexSpan positions) const;
  /// The leave-one-out values along it: (fitted - leverage * r) * stretch, with a stretch of
  /// 1 / (1 - leverage).
  Eigen::ArrayXf leave_out(FloatSpan fitted, const Eigen::ArrayXf& leverage,
                           const Eigen::ArrayXf& stretch) const;

 private:
  template <typename Number>
  Response(FloatSpan values, Interval zero, Number number);

  Index rows_ = 0;
  Indices places_;
  std::vector<float> numbers_;
  float mean_ = 0, length_ = 0;
};

}  // namespace robcov
