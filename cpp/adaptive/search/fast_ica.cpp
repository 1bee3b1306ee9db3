#include "adaptive/search/fast_ica.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "adaptive/search/departure.hpp"
#include "base/sort.hpp"
#include "linalg/reductions.hpp"

namespace robcov {
namespace {

void take_off(float* __restrict row, float factor, const float* __restrict other, Index size) {
  for (Index j = 0; j < size; ++j) row[j] -= factor * other[j];
}

}  // namespace

FastIca::FastIca(const WhitenedBulk& kept, const Starts& starts, Executor& executor)
    : kept_(kept),
      positions_(kept.positions),
      weights_(kept.weights),
      directions_(2 * starts.directions.rows(), kept.packed.dimension()),
      values_(FloatMatrix::Zero(directions_.rows(), kept.packed.width())),
      gradients_(ByComponent::Zero(size())) {
  const Index count = starts.directions.rows(), few = size() / kComponentsPerNegative;
  for (Index k = 0; k < size(); ++k) {
    // Those that seek a small mean size are few, and take the first starts.
    const bool is_negative = k >= size() - few;
    const Index start = is_negative ? size() - 1 - k : k % count;
    contrasts_.push_back(is_negative ? Contrast::Negative
                         : k < count ? Contrast::Square
                                     : Contrast::Cube);
    directions_.row(k) = starts.directions.row(start);
    if (start == starts.weighted) values_.row(k) = starts.weights;
    if (starts.places[start] >= 0) values_(k, starts.places[start]) = 1;
  }
  project(orthonormalize(false, executor), executor);
}

Standardized FastIca::standardized(Index k, Index first, Index count) const {
  return {FloatSpan(&values_(k, first), count), -centers_(k) * units_(k), units_(k)};
}

template <typename Sums>
FloatMatrix FastIca::means(Executor& executor, Sums sums_of) const {
  FloatMatrix sums(kept_.packed.chunks(), 3 * size());
  kept_.packed.sweep(16.0 * size(), executor, [&](Index first, Index count, Index chunk) {
    for (Index k = 0; k < size(); ++k) {
      const std::array<float, 3> own = sums_of(k, standardized(k, first, count));
      for (int s = 0; s < 3; ++s) sums(chunk, s * size() + k) = own[s];
    }
  });
  const FloatVector mean = column_sums<float>(sums) / static_cast<float>(kept_.count());
  return FloatMatrix::Map(mean.data(), 3, size());
}

void FastIca::step(Executor& executor) {
  enum { kLevel, kSlope, kAlong };  // the means of g, g' and g u
  const FloatMatrix mean = means(
      executor, [&](Index k, Standardized u) { return contrast_sums(u, contrasts_[k], kClip); });
  // Only g = -c has a slope at the zeros past the last place.
  const float padding = 1.0F * (values_.cols() - kept_.count()) / kept_.count();
  ByComponent slopes(size());
  for (Index k = 0; k < size(); ++k) {
    const bool is_square = contrasts_[k] == Contrast::Square;
    const float slope = contrasts_[k] == Contrast::Negative ? padding - mean(kSlope, k)
                                                            : (is_square ? 2 : 3) * mean(kSlope, k);
    // Taking off the mean slope makes the step Newton's, and zero along a Gaussian direction.
    const float gradient = mean(kAlong, k) - slope;
    gradients_(k) = is_square ? std::abs(gradient) : gradient;
    slopes(k) = slope - kDamping * gradient;
  }
  directions_ = kept_.packed.combine(values_, executor, [&](Index first, Index count, Index) {
    for (Index k = 0; k < size(); ++k) {
      contrast_residuals(standardized(k, first, count), contrasts_[k], kClip, mean(kLevel, k),
                         slopes(k), &weights_(first), &values_(k, first));
    }
  });
  project(orthonormalize(++steps_ > 1, executor), executor);
}

bool FastIca::has_indirect_parts() const {
  return kept_.count() < kAmpleRowsPerDimension * directions_.cols();
}

/// Gram-Schmidt within each contrast, largest gradient first. Returns M: new directions = M * old.
/// It has only its diagonal unless `has_indirect_parts`.
FloatMatrix FastIca::orthonormalize(bool orthogonal, Executor& executor) {
  FloatMatrix &rows = directions_, mixing = FloatMatrix::Identity(size(), size());
  const Index mixed = has_indirect_parts() ? size() : 0;
  const auto normalize = [&](Index k) {
    const float length = rows.row(k).norm(), factor = length > kZeroLength ? 1 / length : 0;
    rows.row(k) *= factor;
    mixing.row(k) *= factor;
  };
  const auto add = [&](Index k, Indices& earlier) {
    normalize(k);
    // Once the components of a contrast span all there is, the rest run free.
    if (!orthogonal || std::ssize(earlier) == rows.cols()) return;
    for (const Index other : earlier) {
      const float cosine =
          std::clamp(rows.row(k).dot(rows.row(other)), kZeroResidual - 1, 1 - kZeroResidual);
      take_off(&rows(k, 0), cosine, &rows(other, 0), rows.cols());
      take_off(&mixing(k, 0), cosine, &mixing(other, 0), mixed);
    }
    // Where little is left, the rows' parts in it would blow up.
    const float left = rows.row(k).norm();
    mixing.row(k) *= std::min(left / kLeastOwnLength, 1.0F);
    if (left < kZeroResidual) rows.row(k).setZero();
    normalize(k);
    earlier.push_back(k);
  };
  const Indices order = descending_order(gradients_);
  const double flops = orthogonal ? 2.0 * size() * size() * (rows.cols() + mixed + 50) : 0;
  executor.run(3, flops, [&](Index contrast, int) {
    Indices earlier;
    for (const Index k : order) {
      if (contrasts_[k] == static_cast<Contrast>(contrast)) add(k, earlier);
    }
  });
  return mixing;
}

/// A row y that has the part p in a direction adds p |y|^2 to its own value, which is taken off.
void FastIca::project(const FloatMatrix& mixing, Executor& executor) {
  FloatMatrix sums = FloatMatrix::Zero(kept_.packed.chunks(), 2 * size());
  const bool is_mixed = has_indirect_parts();
  const auto leave_out = [&](Index first, const View<float>& fitted, Index chunk) {
    const Index count = fitted.cols();
    if (is_mixed) {
      Panels<float> parts;
      parts.pack(values_.block(0, first, size(), count));
      multiply<float>(mixing, parts, values_.block(0, first, size(), count));
    }
    for (Index k = 0; k < size(); ++k) {
      const auto [sum, squares] =
          take_off_own_parts(std::span(&values_(k, first), count), is_mixed ? 1 : mixing(k, k),
                             fitted.row(k).data(), &kept_.norms(first), &weights_(first));
      sums(chunk, k) += sum;
      sums(chunk, size() + k) += squares;
    }
  };
  kept_.packed.project_in_pieces(directions_, executor, leave_out);
  standardize(sums);
}

void FastIca::resume(Executor& executor) {
  const PackedRows& packed = kept_.packed;
  const Indices before = std::exchange(positions_, kept_.positions);
  // A newcomer's value is not known, and counts as zero for one step.
  Eigen::ArrayXi places = Eigen::ArrayXi::Zero(packed.width());
  Eigen::ArrayXf factors = Eigen::ArrayXf::Zero(packed.width());
  for (Index i = 0, old = 0; i < kept_.count(); ++i) {
    const Index position = positions_[i];
    while (old + 1 < std::ssize(before) && before[old] < position) ++old;
    places(i) = static_cast<int>(old);
    factors(i) = before[old] == position ? kept_.weights(i) / weights_(old) : 0;
  }
  weights_ = kept_.weights;
  FloatMatrix moved(size(), packed.width()), sums(packed.chunks(), 2 * size());
  packed.sweep(16.0 * size(), executor, [&](Index first, Index count, Index chunk) {
    for (Index k = 0; k < size(); ++k) {
      for (Index i = first; i < first + count; ++i)
        moved(k, i) = factors(i) * values_(k, places(i));
      const auto part = Eigen::ArrayXf::Map(&moved(k, first), count);
      sums(chunk, k) = part.sum();
      sums(chunk, size() + k) = part.square().sum();
    }
  });
  values_.swap(moved);
  standardize(sums);
}

/// `sums` holds for each chunk the components' sums of values, and then of their squares.
void FastIca::standardize(const FloatMatrix& sums) {
  centers_.resize(size());
  units_.resize(size());
  const FloatVector mean = column_sums<float>(sums) / static_cast<float>(kept_.count());
  for (Index k = 0; k < size(); ++k) {
    const float variance = mean(size() + k) - mean(k) * mean(k);
    centers_(k) = mean(k);
    units_(k) = variance > kZeroVariance ? 1 / std::sqrt(variance) : 0;
    float* const row = &values_(k, 0);
    std::fill(row + kept_.count(), row + values_.cols(), centers_(k));
  }
}

std::vector<Candidate> FastIca::candidates(Index most, Executor& executor) {
  const FloatMatrix& mean = shapes_ =
      means(executor, [](Index, Standardized u) { return clipped_moment_sums(u, kClip); });
  departures_.resize(size());
  for (Index k = 0; k < size(); ++k) {
    const float departs = departure(mean(0, k), mean(1, k), mean(2, k));
    departures_(k) = units_(k) > 0 && std::isfinite(departs) ? departs : 0;
  }

  std::vector<Candidate> found;
  Indices chosen;
  for (const Index k : descending_order(departures_)) {
    if (departures_(k) <= 1 || std::ssize(found) == most) break;
    const auto is_same = [&](const Candidate& other) {
      return std::abs(directions_.row(k).dot(other.direction)) > kSameCosine;
    };
    if (std::any_of(found.begin(), found.end(), is_same)) continue;
    found.push_back({directions_.row(k), FloatVector(kept_.count())});
    chosen.push_back(k);
  }
  executor.run(std::ssize(chosen), 16.0 * chosen.size() * values_.cols(), [&](Index k, int) {
    for (Index i = 0; i < found[k].values.size(); ++i)
      found[k].values(i) = values_(chosen[k], i) / weights_(i);
  });
  return found;
}

std::vector<FloatVector> FastIca::leads() const {
  std::vector<FloatVector> found;
  const auto add = [&](Index k) {
    const auto is_same = [&](const FloatVector& other) {
      return std::abs(directions_.row(k).dot(other)) > kSameCosine;
    };
    if (std::none_of(found.begin(), found.end(), is_same)) found.push_back(directions_.row(k));
  };
  for (const Index k : descending_order(departures_)) {
    const bool is_flat = units_(k) > 0 && shapes_(2, k) < 3 - kPlainKurtosis;
    if (departures_(k) > 1 || is_flat) add(k);
  }
  return found;
}

}  // namespace robcov
