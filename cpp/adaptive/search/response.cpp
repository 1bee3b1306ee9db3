#include "adaptive/search/response.hpp"

#include <cmath>

#include "adaptive/search/constants.hpp"
#include "linalg/reductions.hpp"

namespace robcov {

template <typename Number>
Response::Response(FloatSpan values, Interval zero, Number number)
    : rows_(std::ssize(values)),
      places_(positions_outside(values, zero)),
      numbers_(places_.size()) {
  for (size_t k = 0; k < places_.size(); ++k) numbers_[k] = number(values[places_[k]]);
  const auto numbers = Eigen::ArrayXf::Map(numbers_.data(), std::ssize(numbers_));
  const float sum = numbers.sum();
  mean_ = sum / rows_;
  length_ = std::sqrt(std::max(numbers.square().sum() - sum * mean_, 0.0F));
}

Response Response::of_group(FloatSpan values, Interval kept) {
  return {values, kept, [kept](float value) { return value > kept.upper ? 1.0F : -1.0F; }};
}

Response Response::of_tail(FloatSpan values, const Line& line) {
  const float center = line.center(), edge = line.edge(), unit = 1 / edge;
  const auto number = [=](float value) {
    return std::clamp((value - center) * unit, -kClip, kClip);
  };
  return {values, {center - edge, center + edge}, number};
}

float Response::cosine(const Response& other) const {
  std::vector<float> spread(rows_);
  for (size_t k = 0; k < places_.size(); ++k) spread[places_[k]] = numbers_[k];
  float inner = -mean_ * other.mean_ * rows_;
  for (size_t k = 0; k < other.places_.size(); ++k)
    inner += spread[other.places_[k]] * other.numbers_[k];
  return inner / (length_ * other.length_);
}

FloatVector Response::fit(const FloatMatrix& whitened, IndexSpan positions) const {
  Indices which = places_;
  for (Index& place : which) place = positions[place];
  std::vector<float> weights = numbers_;
  for (float& weight : weights) weight /= rows_;
  return weighted_sum(whitened, which, weights);
}

Eigen::ArrayXf Response::leave_out(FloatSpan fitted, const Eigen::ArrayXf& leverage,
                                   const Eigen::ArrayXf& stretch) const {
  Eigen::ArrayXf values(rows_);
  const float mean = mean_;
  for (Index i = 0; i < rows_; ++i) values(i) = (fitted[i] + leverage(i) * mean) * stretch(i);
  for (size_t k = 0; k < places_.size(); ++k) {
    const Index i = places_[k];
    values(i) = (fitted[i] - leverage(i) * (numbers_[k] - mean)) * stretch(i);
  }
  return values;
}

}  // namespace robcov
