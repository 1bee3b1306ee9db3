#include "adaptive/cuts/tail_index.hpp"

#include <cmath>

namespace robcov {
namespace {

/// Walks outwards over the levels on one side of a centre.
class Tail {
 public:
  Tail() = default;
  /// Those further than `edge` on the side with this sign.
  Tail(std::span<const Level> levels, float center, float edge, int sign)
      : levels_(levels.data()), center_(center), sign_(sign) {
    const auto border = std::partition_point(levels.begin(), levels.end(), [&](Level at) {
      return sign < 0 ? center - at.value > edge : at.value - center <= edge;
    });
    next_ = border - levels.begin() - (sign < 0);
    end_ = sign < 0 ? -1 : std::ssize(levels);
  }

  float nearest() const { return next_ == end_ ? kFloatInfinity : distance(next_); }
  float farthest() const { return next_ == end_ ? 0 : distance(end_ - sign_); }
  Index rows() const {
    Index sum = 0;
    for (Index i = next_; i != end_; i += sign_) sum += levels_[i].count;
    return sum;
  }
  /// Passes the levels up to this distance, and gives their rows.
  Index pass(double reach) {
    Index sum = 0;
    for (; next_ != end_ && distance(next_) <= reach; next_ += sign_) sum += levels_[next_].count;
    return sum;
  }

 private:
  float distance(Index i) const { return std::abs(levels_[i].value - center_); }

  const Level* levels_ = nullptr;
  float center_ = 0;
  Index sign_ = 1, next_ = 0, end_ = 0;
};

/// A point of a tail's survival curve.
struct TailPoint {
  double distance;
  Index beyond;     // rows
  double exposure;  // the integral of `beyond` over log distance, from the edge
};

std::vector<TailPoint> survival_curve(const Line& line, int sign) {
  Tail tails[2];
  float farthest = 0;
  TailPoint point{line.edge(), 0, 0};
  for (const int side : {-1, 1}) {
    Tail& tail = tails[side > 0];
    if (side != -sign) tail = {line.sums().levels(), line.center(), line.edge(), side};
    farthest = std::max(farthest, tail.farthest());
    point.beyond += tail.rows();
  }
  std::vector<TailPoint> curve;
  curve.reserve(32);
  while (point.distance < farthest) {
    curve.push_back(point);
    double far = kTailStep * point.distance;
    float next = kFloatInfinity;
    for (const Tail& tail : tails) next = std::min(next, tail.nearest());
    // A gap is taken in one step.
    if (next > far) far = std::max(far, 1.0 * std::nextafter(next, 0.0F));
    Index beyond = point.beyond;
    for (Tail& tail : tails) beyond -= tail.pass(far);
    const double width =
        far == kTailStep * point.distance ? std::log(kTailStep) : std::log(far / point.distance);
    point = {far, beyond, point.exposure + (point.beyond + beyond) / 2.0 * width};
  }
  return curve;
}

}  // namespace

// On a stretch, the likelihood of an index a is a^rows exp(-a exposure), so rows / exposure
// estimates it. That is Hill's (1975) estimator, with the rows beyond the stretch censored.
Valley deepest_valley(const Line& line, int sign) {
  const std::vector<TailPoint> curve = survival_curve(line, sign);
  Valley deepest;
  double least = kValleyIndex;
  for (auto near = curve.begin(); near != curve.end(); ++near) {
    for (auto far = near + 1; far != curve.end(); ++far) {
      const double rows = near->beyond - far->beyond, exposure = far->exposure - near->exposure;
      if (rows + kPoissonMargin * kPoissonMargin >= least * exposure) continue;
      // A stretch is never so narrow that it fits between two levels.
      if (far->distance - near->distance < kEdge * line.resolution()) continue;
      const double highest = std::pow(std::sqrt(rows) + kPoissonMargin, 2) / exposure;
      if (highest >= least) continue;
      least = highest;
      // New rows fare best with a cut in the middle of an empty valley. In a shallow one the rows
      // are bad already, so the cut is at its start.
      const double emptiness = std::max(1 - rows / exposure / (2 * kDetachedIndex), 0.0);
      const double place = std::lerp(near->distance, far->distance, emptiness / 2);
      deepest = {static_cast<float>(std::min(place, kGapRatio * near->distance)),
                 (rows + kPoissonMargin) / exposure};
    }
  }
  return deepest;
}

}  // namespace robcov
