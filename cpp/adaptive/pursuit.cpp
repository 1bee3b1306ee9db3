#include "adaptive/pursuit.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "adaptive/chance.hpp"
#include "base/sort.hpp"
#include "linalg/reductions.hpp"

namespace robcov {
namespace {

// Values are clipped to this many standard deviations, so that a group outweighs a few far rows.
constexpr float kClip = 4;
// A step keeps this share of the old direction. Without it a tight cluster makes lanes oscillate.
constexpr float kDamping = 0.5F;
// One lane in this many seeks a small mean size.
constexpr Index kLanesPerFirstPower = 8;
// A row also pulls on a lane through the lanes that were taken off it. With fewer rows, those pulls
// make Gaussian lanes look odd. With more they are slight, and not worth their product.
constexpr Index kAmpleRowsPerDimension = 5;

using simd::padd, simd::pmadd, simd::pmul, simd::pnmadd;

EIGEN_ALWAYS_INLINE Floats all(float value) { return simd::pset1<Floats>(value); }
EIGEN_ALWAYS_INLINE Floats at(const float* values) { return simd::ploadu<Floats>(values); }

EIGEN_ALWAYS_INLINE Floats clipped(Floats u, float limit) {
  return simd::pmax(simd::pmin(u, all(limit)), all(-limit));
}

/// The step function of a lane: c^2, c^3 or -c, of a clipped value c. The last seeks a small mean
/// size, and is clipped at 1.
template <int Power>
struct Contrast {
  static constexpr float kLimit = Power == 1 ? 1 : kClip;
  Floats value, slope;  // the slope is over its coefficient, which is the power or -1

  EIGEN_ALWAYS_INLINE explicit Contrast(Floats u) {
    const Floats c = clipped(u, kLimit), lower = Power == 1 ? all(1) : Power == 2 ? c : pmul(c, c);
    value = Power == 1 ? simd::pnegate(c) : pmul(lower, c);
    slope = simd::pand(simd::pcmp_eq(c, u), lower);
  }
};

void take_off(float* __restrict row, float factor, const float* __restrict other, Index size) {
  for (Index j = 0; j < size; ++j) row[j] -= factor * other[j];
}

/// Calls `action` with the power as a type.
template <typename Action>
void with_power(float power, Action action) {
  power == 1   ? action(std::integral_constant<int, 1>{})
  : power == 2 ? action(std::integral_constant<int, 2>{})
               : action(std::integral_constant<int, 3>{});
}

/// A lane's values, standardized.
struct Standardized {
  const float* values;
  float shift, unit;

  EIGEN_ALWAYS_INLINE Floats operator()(Index i) const {
    return pmadd(at(values + i), all(unit), all(shift));
  }
};

}  // namespace

Pursuit::Pursuit(const Members& members, const Starts& starts, Executor& executor)
    : members_(members),
      positions_(members.positions()),
      emphasis_(members.emphasis()),
      lanes_(2 * starts.directions.rows()),
      directions_(lanes_, members.dimension()),
      values_(FloatMatrix::Zero(lanes_, members.width())) {
  const Index count = lanes_ / 2, few = lanes_ / kLanesPerFirstPower;
  power_.setConstant(lanes_, 3);
  power_.head(count) = 2;
  power_.tail(few) = 1;
  merit_.setZero(lanes_);
  for (Index lane = 0; lane < lanes_; ++lane) {
    // The lanes of the first power are few, and take the first starts.
    const Index start = lane < lanes_ - few ? lane % count : lanes_ - 1 - lane;
    directions_.row(lane) = starts.directions.row(start);
    if (start == starts.weighted) values_.row(lane) = starts.weights;
    if (starts.places[start] >= 0) values_(lane, starts.places[start]) = 1;
  }
  project(orthonormalize(false, executor), executor);
}

auto Pursuit::standardized(Index lane) const {
  return Standardized{&values_(lane, 0), -center_(lane) * unit_(lane), unit_(lane)};
}

template <int Count, typename Add>
FloatMatrix Pursuit::means(Executor& executor, Add add) const {
  FloatMatrix sums(members_.chunks(), Count * lanes_);
  members_.sweep(16.0 * lanes_, executor, [&](Index first, Index size, Index chunk) {
    for (Index lane = 0; lane < lanes_; ++lane) {
      const Standardized u = standardized(lane);
      with_power(power_(lane), [&](auto power) {
        Floats sum[Count];
        for (Floats& part : sum) part = all(0);
        for (Index i = first; i < first + size; i += kLanes<float>) add(sum, power, u(i));
        for (int s = 0; s < Count; ++s) sums(chunk, s * lanes_ + lane) = simd::predux(sum[s]);
      });
    }
  });
  const FloatVector mean = column_sums<float>(sums) / static_cast<float>(members_.count());
  return FloatMatrix::Map(mean.data(), Count, lanes_);
}

void Pursuit::step(Executor& executor) {
  enum { kLevel, kSlope, kPull };
  FloatMatrix mean = means<3>(executor, [](Floats* sum, auto power, Floats u) {
    const Contrast<power> g(u);
    sum[kLevel] = padd(sum[kLevel], g.value);
    sum[kSlope] = padd(sum[kSlope], g.slope);
    sum[kPull] = pmadd(g.value, u, sum[kPull]);
  });
  // Only the first power has a slope at the zeros past the last member.
  const float padding = 1.0F * (members_.width() - members_.count()) / members_.count();
  Lanes pull(lanes_);
  for (Index lane = 0; lane < lanes_; ++lane) {
    float& slope = mean(kSlope, lane);
    slope = power_(lane) == 1 ? padding - slope : power_(lane) * slope;
    // Taking off the mean slope makes the step Newton's, and zero along a Gaussian direction.
    pull(lane) = mean(kPull, lane) - slope;
    merit_(lane) = power_(lane) == 2 ? std::abs(pull(lane)) : pull(lane);
  }
  directions_ = members_.combine(values_, executor, [&](Index first, Index size, Index) {
    for (Index lane = 0; lane < lanes_; ++lane) {
      const Standardized standard = standardized(lane);
      const float level = mean(kLevel, lane), slope = mean(kSlope, lane) - kDamping * pull(lane);
      float* const weights = &values_(lane, 0);
      const float* const emphasis = emphasis_.data();
      with_power(power_(lane), [=](auto power) {
        for (Index i = first; i < first + size; i += kLanes<float>) {
          const Floats u = standard(i), g = simd::psub(Contrast<power>(u).value, all(level));
          simd::pstoreu(weights + i, pmul(pnmadd(all(slope), u, g), at(emphasis + i)));
        }
      });
    }
  });
  project(orthonormalize(++steps_ > 1, executor), executor);
}

bool Pursuit::has_cross_pulls() const {
  return members_.count() < kAmpleRowsPerDimension * members_.dimension();
}

/// Gram-Schmidt within each kind of lane, best lane first. Returns M: new directions = M * old. It
/// has only its diagonal unless `has_cross_pulls`.
FloatMatrix Pursuit::orthonormalize(bool orthogonal, Executor& executor) {
  FloatMatrix &rows = directions_, mixing = FloatMatrix::Identity(lanes_, lanes_);
  const Index mixed = has_cross_pulls() ? lanes_ : 0;
  const auto normalize = [&](Index lane) {
    const float length = rows.row(lane).norm(), factor = length > 1e-20F ? 1 / length : 0;
    rows.row(lane) *= factor;
    mixing.row(lane) *= factor;
  };
  const auto add = [&](Index lane, Indices& earlier) {
    normalize(lane);
    // Once the lanes of a kind span all there is, the rest run free.
    if (!orthogonal || std::ssize(earlier) == rows.cols()) return;
    for (const Index other : earlier) {
      const float cosine = std::clamp(rows.row(lane).dot(rows.row(other)), -0.9999F, 0.9999F);
      take_off(&rows(lane, 0), cosine, &rows(other, 0), rows.cols());
      take_off(&mixing(lane, 0), cosine, &mixing(other, 0), mixed);
    }
    // A lane with little left is set by the others, not by its rows, and their pulls would blow up.
    const float left = rows.row(lane).norm();
    mixing.row(lane) *= std::min(2 * left, 1.0F);
    if (left < 1e-4F) rows.row(lane).setZero();
    normalize(lane);
    earlier.push_back(lane);
  };
  const Indices order = descending_order(merit_);
  const double flops = orthogonal ? 2.0 * lanes_ * lanes_ * (rows.cols() + mixed + 50) : 0;
  executor.run(3, flops, [&](Index kind, int) {
    Indices earlier;
    for (const Index lane : order) {
      if (power_(lane) == 3 - kind) add(lane, earlier);
    }
  });
  return mixing;
}

void Pursuit::project(const FloatMatrix& mixing, Executor& executor) {
  FloatMatrix sums = FloatMatrix::Zero(members_.chunks(), 2 * lanes_);
  const bool is_mixed = has_cross_pulls();
  const auto take_off_pulls = [&](Index first, const View<float>& piece, Index chunk) {
    const Index size = piece.cols();
    const float* const norms = &members_.norms()(first);
    const float* const emphasis = &emphasis_(first);
    if (is_mixed) {
      Panels<float> old;
      old.pack(values_.block(0, first, lanes_, size));
      multiply<float>(mixing, old, values_.block(0, first, lanes_, size));
    }
    for (Index lane = 0; lane < lanes_; ++lane) {
      float* const values = &values_(lane, first);
      const float* const fitted = piece.row(lane).data();
      const float factor = is_mixed ? 1 : mixing(lane, lane);
      Floats sum = all(0), squares = sum;
      for (Index i = 0; i < size; i += kLanes<float>) {
        const Floats pull = pmul(all(factor), at(values + i)),
                     value = pmul(pnmadd(at(norms + i), pull, at(fitted + i)), at(emphasis + i));
        simd::pstoreu(values + i, value);
        sum = padd(sum, value);
        squares = pmadd(value, value, squares);
      }
      sums(chunk, lane) += simd::predux(sum);
      sums(chunk, lanes_ + lane) += simd::predux(squares);
    }
  };
  members_.project_roughly(directions_, executor, take_off_pulls);
  standardize(sums);
}

void Pursuit::resume(Executor& executor) {
  const Indices before = std::exchange(positions_, members_.positions());
  // A newcomer's value is not known, and counts as zero for one step.
  Eigen::ArrayXi places = Eigen::ArrayXi::Zero(members_.width());
  Eigen::ArrayXf factors = Eigen::ArrayXf::Zero(members_.width());
  for (Index i = 0, old = 0; i < members_.count(); ++i) {
    const Index position = positions_[i];
    while (old + 1 < std::ssize(before) && before[old] < position) ++old;
    places(i) = static_cast<int>(old);
    factors(i) = before[old] == position ? members_.emphasis()(i) / emphasis_(old) : 0;
  }
  emphasis_ = members_.emphasis();
  FloatMatrix moved(lanes_, members_.width()), sums(members_.chunks(), 2 * lanes_);
  members_.sweep(16.0 * lanes_, executor, [&](Index first, Index size, Index chunk) {
    for (Index lane = 0; lane < lanes_; ++lane) {
      for (Index i = first; i < first + size; ++i)
        moved(lane, i) = factors(i) * values_(lane, places(i));
      const auto part = Eigen::ArrayXf::Map(&moved(lane, first), size);
      sums(chunk, lane) = part.sum();
      sums(chunk, lanes_ + lane) = part.square().sum();
    }
  });
  values_.swap(moved);
  standardize(sums);
}

/// `sums` holds for each chunk the lanes' sums of values, and then of their squares.
void Pursuit::standardize(const FloatMatrix& sums) {
  center_.resize(lanes_);
  unit_.resize(lanes_);
  const FloatVector mean = column_sums<float>(sums) / static_cast<float>(members_.count());
  for (Index lane = 0; lane < lanes_; ++lane) {
    const float variance = mean(lanes_ + lane) - mean(lane) * mean(lane);
    center_(lane) = mean(lane);
    unit_(lane) = variance > 1e-12F ? 1 / std::sqrt(variance) : 0;
    float* const row = &values_(lane, 0);
    std::fill(row + members_.count(), row + members_.width(), center_(lane));
  }
}

std::vector<Projection> Pursuit::suspects(Index most, Executor& executor) {
  const FloatMatrix mean = means<3>(executor, [](Floats* sum, auto, Floats u) {
    const Floats c = clipped(u, kClip), square = pmul(c, u);
    sum[0] = padd(sum[0], simd::pabs(u));
    sum[1] = pmadd(square, c, sum[1]);
    sum[2] = pmadd(square, square, sum[2]);
  });
  oddness_.resize(lanes_);
  for (Index lane = 0; lane < lanes_; ++lane) {
    const float odd = oddness(mean(0, lane), mean(1, lane), mean(2, lane));
    oddness_(lane) = unit_(lane) > 0 && std::isfinite(odd) ? odd : 0;
  }

  std::vector<Projection> found;
  Indices lanes;
  for (const Index lane : descending_order(oddness_)) {
    if (oddness_(lane) <= 1 || std::ssize(found) == most) break;
    const auto is_same = [&](const Projection& other) {
      return std::abs(directions_.row(lane).dot(other.direction)) > kSameCosine;
    };
    if (std::any_of(found.begin(), found.end(), is_same)) continue;
    found.push_back({directions_.row(lane), FloatVector(members_.count())});
    lanes.push_back(lane);
  }
  executor.run(std::ssize(lanes), 16.0 * lanes.size() * values_.cols(), [&](Index k, int) {
    for (Index i = 0; i < members_.count(); ++i)
      found[k].values(i) = values_(lanes[k], i) / emphasis_(i);
  });
  return found;
}

}  // namespace robcov
