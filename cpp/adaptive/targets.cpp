#include "adaptive/targets.hpp"

#include <array>
#include <bit>
#include <cmath>

namespace robcov {
namespace {

// A target in a tail is at most this many times its edge.
constexpr float kFarTarget = 4;

/// One bit for each of up to 32 values: whether it is outside the interval.
std::uint32_t bits_outside(const float* values, Index size, Interval interval) {
  static constexpr auto kBits = [] {
    std::array<std::uint32_t, 32> bits{};
    for (size_t i = 0; i < bits.size(); ++i) bits[i] = 1U << i;
    return bits;
  }();
  std::uint32_t bits = 0;
  ROBCOV_KEEP_LOOP
  for (Index i = 0; i < size; ++i)
    bits |= kBits[i] & (0U - ((values[i] < interval.lower) | (values[i] > interval.upper)));
  return bits;
}

}  // namespace

/// The numbers are left as the values themselves.
Targets::Targets(FloatSpan values, Interval zero) : members_(std::ssize(values)) {
  std::vector<std::uint64_t> words(ceil_div(members_, 64));
  const Index whole = members_ / 32;
  for (Index k = 0; k < whole; ++k)
    words[k / 2] |= std::uint64_t{bits_outside(&values[32 * k], 32, zero)} << k % 2 * 32;
  if (const Index rest = members_ % 32)
    words.back() |= std::uint64_t{bits_outside(&values[32 * whole], rest, zero)} << whole % 2 * 32;
  size_t size = 0;
  for (const std::uint64_t word : words) size += std::popcount(word);
  places_.resize(size);
  numbers_.resize(size);
  for (size_t k = 0, next = 0; k < words.size(); ++k) {
    for (std::uint64_t word = words[k]; word != 0; word &= word - 1, ++next)
      numbers_[next] = values[places_[next] = 64 * k + std::countr_zero(word)];
  }
}

Targets Targets::of_group(FloatSpan values, Interval kept) {
  Targets targets(values, kept);
  for (float& number : targets.numbers_) number = number > kept.upper ? 1 : -1;
  targets.summarize();
  return targets;
}

Targets Targets::of_tail(FloatSpan values, const Line& line) {
  const float center = line.center(), edge = line.edge(), unit = 1 / edge;
  Targets targets(values, {center - edge, center + edge});
  for (float& number : targets.numbers_) {
    const float u = (number - center) * unit;
    number = u > kFarTarget ? kFarTarget : u < -kFarTarget ? -kFarTarget : u;
  }
  targets.summarize();
  return targets;
}

void Targets::summarize() {
  const auto numbers = Eigen::ArrayXf::Map(numbers_.data(), std::ssize(numbers_));
  const float sum = numbers.sum();
  mean_ = sum / members_;
  length_ = std::sqrt(std::max(numbers.square().sum() - sum * mean_, 0.0F));
}

float Targets::cosine(const Targets& other) const {
  std::vector<float> spread(members_);
  for (size_t k = 0; k < places_.size(); ++k) spread[places_[k]] = numbers_[k];
  float inner = -mean_ * other.mean_ * members_;
  for (size_t k = 0; k < other.places_.size(); ++k)
    inner += spread[other.places_[k]] * other.numbers_[k];
  return inner / (length_ * other.length_);
}

FloatVector Targets::fit(const Whitened& whitened) const {
  constexpr size_t kAtOnce = 4;
  const ConstView<float> matrix = whitened.matrix();
  const Index d = matrix.cols();
  FloatVector direction = FloatVector::Zero(d);
  float* __restrict const sums = direction.data();
  for (size_t first = 0; first < places_.size(); first += kAtOnce) {
    const float* rows[kAtOnce];
    float weights[kAtOnce];
    for (size_t k = 0; k < kAtOnce; ++k) {
      const size_t at = std::min(first + k, places_.size() - 1);
      rows[k] = matrix.data() + whitened.members()[places_[at]] * matrix.outerStride();
      weights[k] = at == first + k ? numbers_[at] / members_ : 0;
    }
    for (Index j = 0; j < d; ++j) {
      sums[j] += (weights[0] * rows[0][j] + weights[1] * rows[1][j]) +
                 (weights[2] * rows[2][j] + weights[3] * rows[3][j]);
    }
  }
  return direction;
}

Eigen::ArrayXf Targets::leave_out(FloatSpan fitted, const Eigen::ArrayXf& leverage,
                                  const Eigen::ArrayXf& stretch) const {
  Eigen::ArrayXf values(members_);
  const float mean = mean_;
  for (Index i = 0; i < members_; ++i) values(i) = (fitted[i] + leverage(i) * mean) * stretch(i);
  for (size_t k = 0; k < places_.size(); ++k) {
    const Index i = places_[k];
    values(i) = (fitted[i] - leverage(i) * (numbers_[k] - mean)) * stretch(i);
  }
  return values;
}

}  // namespace robcov
