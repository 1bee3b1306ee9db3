#include "adaptive/split.hpp"

#include <cmath>

#include "adaptive/valley.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

constexpr float kNoCut = std::numeric_limits<float>::infinity();
// The core is refitted to the values within this many deviations, which keep 95.5% of the scale.
constexpr float kTrim = 2.5F, kTrimmedScale = 0.9546F;
constexpr Index kCoreSample = 256;

// A group must add this much variance to matter, and lie this many deviations from the rest.
constexpr double kLeastGain = 1.08, kLeastSeparation = 3.5;
// A valley counts as it stands with this many rows a dimension. With fewer, a direction can be
// fitted to set any rows apart, and the split must also reach this surprise (a chance near 0.1%).
constexpr double kRowsPerDimension = 10, kLeastSurprise = 4.5;
// There, skewed data has many chance groups nearer than this.
constexpr double kLeastLoneSeparation = 5;
// In a tail that falls as t^-3, k times the log ratio of the k-th largest value to the next exceeds
// this too seldom to matter. A gap must, and lie beyond kNearestGap deviations.
constexpr float kLeastGapEvidence = 3, kNearestGap = 2.25F;
// The values behind a gap are at least this many times those before it.
constexpr float kGapRatio = 1.4F;
// A group of more than this share must lie in one place: its distances from the core may deviate by
// only this share of their mean. Otherwise it is the rest of a distribution that has a spike.
constexpr double kLargestDiffuseGroup = 0.1, kMostDiffusion = 0.45;
// Valleys can see any larger group.
constexpr Index kLargestGapGroup = 40;
// Without a deep valley only a Gaussian core tells a group from a long tail. These are the limits
// on the group's share, the core's skewness, and the share of the core's scale that is blur.
constexpr double kLargestAttachedGroup = 0.3, kMostCoreSkew = 0.25, kMostCoreBlur = 0.5;
// A Gaussian has one row in 2,000 beyond this many deviations.
constexpr float kGaussianReach = 3.5F;

/// The cut in the widest gap that has at least two of these standardized values beyond it.
float gap_cut(const Eigen::ArrayXf& values) {
  std::vector<float> tail{kNearestGap};
  for (const float value : values) {
    if (value > kNearestGap) tail.push_back(value);
  }
  sort_floats(tail);
  const Index size = std::ssize(tail),
              most = std::min<Index>(kLargestGapGroup, kLargestGroup * values.size());
  float cut = kNoCut, best = kLeastGapEvidence;
  for (Index beyond = 2; beyond < size && beyond <= most; ++beyond) {
    const float inner = tail[size - beyond - 1], outer = tail[size - beyond];
    if (outer < kGapRatio * inner || beyond * std::log(outer / inner) <= best) continue;
    best = beyond * std::log(outer / inner);
    cut = std::sqrt(inner * outer);
  }
  return cut;
}

struct Spread {
  double count = 0, sum = 0, squares = 0;

  void add(double value) { count += 1, sum += value, squares += value * value; }
  double mean() const { return sum / count; }
  double variance() const { return std::max(squares / count - mean() * mean(), 0.0); }
};

/// Weighs the rows beyond these standardized cuts. `needs_surprise` is for weak kinds of evidence.
std::optional<Split> weigh(const Line& line, const Core& core, float below, float above,
                           bool needs_surprise) {
  if (below == kNoCut && above == kNoCut) return std::nullopt;
  Split split{core.center - below * core.scale, core.center + above * core.scale, 0, true, 0, 0, 0};
  Spread all, rest, fitted_all, fitted_rest, sizes;
  const Index n = line.values.size();
  for (Index i = 0; i < n; ++i) {
    const double value = line.values(i) - core.center, fitted = line.fitted(i) - core.center;
    all.add(value);
    fitted_all.add(fitted);
    if (line.values(i) < split.lower || line.values(i) > split.upper) {
      sizes.add(std::abs(value));
    } else {
      rest.add(value);
      fitted_rest.add(fitted);
    }
  }
  split.size = static_cast<Index>(sizes.count);
  if (split.size == 0 || split.size > kLargestGroup * n) return std::nullopt;
  const bool is_diffuse = std::sqrt(sizes.variance()) > kMostDiffusion * sizes.mean();
  if (is_diffuse && split.size > kLargestDiffuseGroup * n) return std::nullopt;
  const double blur = std::pow(line.blur, 2) + 1e-12 * all.variance();
  split.gain = (all.variance() + blur) / (rest.variance() + blur);
  split.width = std::sqrt(sizes.variance()) / core.scale;
  split.separation = std::sqrt(sizes.squares / sizes.count / (rest.variance() + blur));
  if (!(split.gain > kLeastGain && split.separation > kLeastSeparation)) return std::nullopt;
  if (!needs_surprise && n >= kRowsPerDimension * line.dimension) return split;

  if (split.separation < kLeastLoneSeparation) return std::nullopt;
  double log_subsets = below < kNoCut && above < kNoCut ? split.size * std::log(2) : 0;
  for (Index k = 0; k < split.size; ++k) log_subsets += std::log((n - k) / (k + 1.0));
  const double gain = (fitted_all.variance() + blur) / (fitted_rest.variance() + blur);
  if (surprise(n, line.dimension, gain, log_subsets) > kLeastSurprise) return split;
  return std::nullopt;
}

bool has_second_scale(const Eigen::ArrayXf& values) {
  const Index far = (values.abs() > kTailStep * kGaussianReach).count();
  const Index near = (values.abs() > kGaussianReach).count() - far;
  return far > near && is_wider_source(near, far);
}

/// Whether the middle of these standardized values is as symmetric as a Gaussian's.
bool is_symmetric(const Eigen::ArrayXf& values) {
  constexpr float kMiddle = 2;
  const Eigen::ArrayXf inside = (values.abs() < kMiddle).cast<float>();
  const float count = inside.sum();
  const Eigen::ArrayXf centered = (values - (values * inside).sum() / count) * inside;
  const double skewness =
      centered.cube().sum() / count / std::pow(centered.square().sum() / count, 1.5);
  return std::abs(skewness) < kMostCoreSkew + 3 / std::sqrt(count);
}

}  // namespace

Core find_core(const Eigen::ArrayXf& values) {
  // Start from the shortest interval that holds half the values, which no minority can stretch far.
  std::vector<float> some;
  for (Index i = 0; i < values.size(); i += ceil_div(values.size(), kCoreSample))
    some.push_back(values(i));
  sort_floats(some);
  const Index size = std::ssize(some), half = size / 2;
  Index start = 0;
  for (Index i = 1; i + half < size; ++i) {
    if (some[i + half] - some[i] < some[start + half] - some[start]) start = i;
  }
  const float least = 1e-6F * std::sqrt(values.square().mean()) + 1e-30F;
  // That interval is 1.349 deviations long, and shorter in small samples.
  Core core{(some[start] + some[start + half]) / 2,
            std::max((some[start + half] - some[start]) / 1.349F * (1 + 8.0F / size), least)};
  Eigen::ArrayXf inside(values.size());
  for (int pass = 0; pass < 4; ++pass) {
    const float center = core.center, limit = kTrim * core.scale;
    for (Index i = 0; i < values.size(); ++i)
      inside(i) = std::abs(values(i) - center) <= limit ? 1 : 0;
    const float count = std::max(inside.sum(), 1.0F);
    core.center += ((values - center) * inside).sum() / count;
    core.scale = std::max(
        std::sqrt(((values - core.center) * inside).square().sum() / count) / kTrimmedScale, least);
  }
  return core;
}

std::optional<Split> find_split(const Line& line, const Core& core) {
  const Eigen::ArrayXf t = (line.blurred - core.center) / core.scale, mirrored = -t;
  const Tail below(mirrored), above(t);
  std::optional<Split> split = weigh(line, core, below.deep_valley(), above.deep_valley(), false);
  if (!split) split = weigh(line, core, gap_cut(mirrored), gap_cut(t), true);
  // A detached group may hide an attached one on the other side, which the next round will see.
  if (split || line.blur > kMostCoreBlur * core.scale) return split;
  split = weigh(line, core, below.shallow_valley(), above.shallow_valley(), false);
  if (!split && has_second_scale(t))
    split = weigh(line, core, kGaussianReach, kGaussianReach, false);
  if (!split || split->size > kLargestAttachedGroup * t.size() || !is_symmetric(t))
    return std::nullopt;
  split->is_detached = false;
  return split;
}

double surprise(double rows, double dimension, double gain, double log_subsets) {
  // For one fixed subset, 1 / gain is Wilks' lambda, which is Beta(a, b). Chernoff bounds its tail.
  const double a = std::max(rows - dimension - 1, 1.0) / 2, b = std::max(dimension, 1.0) / 2;
  const double lambda = 1 / gain, usual = a / (a + b);
  if (!(lambda < usual)) return -log_subsets;
  return a * std::log(usual / lambda) + b * std::log((1 - usual) / (1 - lambda)) - log_subsets;
}

}  // namespace robcov
