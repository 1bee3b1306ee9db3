#include "adaptive/pursuit.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/chance.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

// Values are clipped to this many standard deviations, so that a group outweighs a few far rows.
constexpr float kClip = 4;
// A step keeps this share of the old direction. Without it a tight cluster makes lanes oscillate.
constexpr float kDamping = 0.5F;
// Lanes are handled in bundles of a fixed size, which the compiler keeps in registers.
constexpr Index kBundle = 8;
using Bundle = Eigen::Array<float, 1, kBundle>;

/// The step function of a bundle of lanes: u^2, u^3 or -u, of a clipped value. The last seeks a
/// small mean of |u|, and is clipped at 1.
struct Contrast {
  Bundle first, second, third, clip;

  explicit Contrast(const Bundle& power)
      : first((power == 1).cast<float>()),
        second((power == 2).cast<float>()),
        third((power == 3).cast<float>()),
        clip(kClip + (1 - kClip) * first) {}

  Bundle value(const Bundle& u) const {
    const Bundle c = u.min(clip).max(-clip);
    return c * (c * (second + third * c) - first);
  }
  Bundle slope(const Bundle& u) const {
    const Bundle unclipped = ((clip - u.abs()) * 1e3F).max(0).min(1), c = u * unclipped;
    return c * (2 * second + 3 * third * c) - first * unclipped;
  }
};

Bundle bundle_of(const FloatMatrix& matrix, Index row, Index lane) {
  return Bundle::Map(&matrix(row, lane));
}

}  // namespace

Pursuit::Pursuit(const Whitened& whitened, const Starts& starts, Executor& executor)
    : whitened_(whitened), lanes_(2 * starts.directions.cols()) {
  eigen_assert(lanes_ % kBundle == 0);
  // The lanes of the first power are few, and take the first starts.
  const Index count = lanes_ / 2, few = lanes_ / kBundle;
  RowSet start(lanes_);
  for (Index lane = 0; lane < lanes_; ++lane)
    start[lane] = lane < lanes_ - few ? lane % count : lanes_ - 1 - lane;
  directions_ = starts.directions(Eigen::placeholders::all, RowSpan(start));
  weights_ = starts.weights(Eigen::placeholders::all, RowSpan(start));
  power_.setConstant(lanes_, 3);
  power_.head(lanes_ / 2) = 2;
  power_.tail(few) = 1;
  merit_.setZero(lanes_);
  project(orthonormalize(false), executor);
}

void Pursuit::step(Executor& executor) {
  directions_ = whitened_.combine(weights_, executor, [&](Index first, Index size, Index) {
    for (Index lane = 0; lane < lanes_; lane += kBundle) {
      const auto own = [&](const Lanes& all) -> Bundle { return all.segment<kBundle>(lane); };
      const Bundle center = own(center_), unit = own(unit_);
      const Contrast contrast(own(power_));
      const Bundle level = own(level_), slope = own(slope_);
      for (Index i = first; i < first + size; ++i) {
        const float emphasis = whitened_.emphasis()(i);
        const Bundle u = (bundle_of(values_, i, lane) * emphasis - center) * unit;
        Bundle::Map(&weights_(i, lane)) = (contrast.value(u) - level - slope * u) * emphasis;
      }
    }
  });
  project(orthonormalize(++steps_ > 1), executor);
}

/// Gram-Schmidt within each kind of lane, best lane first. Returns M: new directions = old ones *
/// M.
FloatMatrix Pursuit::orthonormalize(bool orthogonal) {
  FloatMatrix rows = directions_.transpose(), mixing = FloatMatrix::Identity(lanes_, lanes_);
  const auto normalize = [&](Index lane) {
    const float length = rows.row(lane).norm(), factor = length > 1e-20F ? 1 / length : 0;
    rows.row(lane) *= factor;
    mixing.row(lane) *= factor;
  };
  std::array<RowSet, 3> done;
  for (const Index lane : ranking(merit_)) {
    normalize(lane);
    if (!orthogonal) continue;
    RowSet& earlier = done[static_cast<int>(power_(lane)) - 1];
    // Once the lanes of a kind span all there is, the rest run free.
    if (std::ssize(earlier) == rows.cols()) continue;
    for (const Index other : earlier) {
      const float cosine = std::clamp(rows.row(lane).dot(rows.row(other)), -0.9999F, 0.9999F);
      rows.row(lane) -= cosine * rows.row(other);
      mixing.row(lane) -= cosine * mixing.row(other);
    }
    // A lane with little left is set by the others, not by its rows, and their pulls would blow up.
    const float left = rows.row(lane).norm();
    mixing.row(lane) *= std::min(2 * left, 1.0F);
    if (left < 1e-4F) rows.row(lane).setZero();
    normalize(lane);
    earlier.push_back(lane);
  }
  directions_ = rows.transpose();
  return mixing.transpose();
}

void Pursuit::project(const FloatMatrix& mixing, Executor& executor) {
  const Panels<float> mix(mixing);
  FloatMatrix sums = FloatMatrix::Zero(whitened_.chunks(), 2 * lanes_);
  std::vector<FloatMatrix> pulls(whitened_.chunks());
  whitened_.project(directions_, values_, executor, [&](Index first, Index size, Index chunk) {
    multiply<float>(weights_.middleRows(first, size), mix,
                    scratch_block(pulls[chunk], size, lanes_));
    for (Index lane = 0; lane < lanes_; lane += kBundle) {
      Bundle sum = Bundle::Zero(), squares = sum;
      for (Index i = first; i < first + size; ++i) {
        const float emphasis = whitened_.emphasis()(i);
        if (emphasis == 0) continue;
        const Bundle value = bundle_of(values_, i, lane) -
                             whitened_.norms()(i) * bundle_of(pulls[chunk], i - first, lane);
        Bundle::Map(&values_(i, lane)) = value;
        sum += value * emphasis;
        squares += (value * emphasis).square();
      }
      Bundle::Map(&sums(chunk, lane)) += sum;
      Bundle::Map(&sums(chunk, lanes_ + lane)) += squares;
    }
  });
  const Lanes means = sums.colwise().sum() / whitened_.members().size();
  center_ = means.head(lanes_);
  const Lanes variance = means.tail(lanes_) - center_.square();
  unit_ = (variance > 1e-12F).select(variance.max(1e-12F).rsqrt(), 0);
  summarize(executor);
}

void Pursuit::summarize(Executor& executor) {
  enum { kSize, kCube, kFourth, kLevel, kSlope, kPull, kSums };
  FloatMatrix sums = FloatMatrix::Zero(whitened_.chunks(), kSums * lanes_);
  whitened_.sweep(40.0 * lanes_, executor, [&](Index first, Index size, Index chunk) {
    for (Index lane = 0; lane < lanes_; lane += kBundle) {
      const Bundle center = center_.segment<kBundle>(lane), unit = unit_.segment<kBundle>(lane);
      const Contrast contrast(power_.segment<kBundle>(lane));
      std::array<Bundle, kSums> sum;
      sum.fill(Bundle::Zero());
      for (Index i = first; i < first + size; ++i) {
        const float emphasis = whitened_.emphasis()(i);
        if (emphasis == 0) continue;
        const Bundle u = (bundle_of(values_, i, lane) * emphasis - center) * unit;
        const Bundle clipped = u.min(kClip).max(-kClip), g = contrast.value(u);
        sum[kSize] += u.abs();
        sum[kCube] += clipped.square() * u;
        sum[kFourth] += (clipped * u).square();
        sum[kLevel] += g;
        sum[kSlope] += contrast.slope(u);
        sum[kPull] += g * u;
      }
      for (int s = 0; s < kSums; ++s) Bundle::Map(&sums(chunk, s * lanes_ + lane)) += sum[s];
    }
  });
  const Lanes means = sums.colwise().sum() / whitened_.members().size();
  const auto mean = [&](int s) { return means.segment(s * lanes_, lanes_); };
  // Taking off the mean slope makes the step Newton's, and zero along a Gaussian direction.
  level_ = mean(kLevel);
  const Lanes pull = mean(kPull) - mean(kSlope);
  slope_ = mean(kSlope) - kDamping * pull;
  merit_ = (power_ == 2).select(pull.abs(), pull);
  oddness_ = oddness<Lanes>(mean(kSize), mean(kCube), mean(kFourth));
  oddness_ = (unit_ > 0 && oddness_.isFinite()).select(oddness_, 0);
}

std::vector<Projection> Pursuit::suspects(Index most) const {
  std::vector<Projection> found;
  for (const Index lane : ranking(oddness_)) {
    if (oddness_(lane) <= 1 || std::ssize(found) == most) break;
    const FloatVector direction = directions_.col(lane);
    const auto is_same = [&](const Projection& other) {
      return std::abs(other.direction.dot(direction)) > kSameCosine;
    };
    if (std::none_of(found.begin(), found.end(), is_same))
      found.push_back({direction, values_.col(lane)});
  }
  return found;
}

}  // namespace robcov
