#include "adaptive/cuts/rival_laws.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/cuts/null_laws.hpp"
#include "base/log_gamma.hpp"

namespace robcov {
namespace {

struct MeanAndVariance {
  double rows = 0, mean = 0, variance = 0;

  /// Of map(value), each with the weight count * weight(value).
  template <typename Map, typename Weight>
  MeanAndVariance(const Levels& levels, Map map, Weight weight) {
    for (const auto& [value, count] : levels) {
      const double x = map(value), w = count * weight(value);
      rows += w;
      mean += w * x;
      variance += w * x * x;
    }
    mean /= rows;
    variance = std::max<double>(variance / rows - mean * mean, kTiny);
  }
};

constexpr auto kItself = [](double value) { return value; };
constexpr auto kUnweighted = [](double) { return 1.0; };

/// Of one row, less that of a Gaussian's factor of 2 pi.
double student_level(double dof, double dimension, double scale) {
  return log_gamma((dof + dimension) / 2) - log_gamma(dof / 2) -
         dimension / 2 * std::log(dof * scale / 2);
}

/// By EM, in the form that divides by the sum of the weights (Kent, Tyler and Vardi, 1994).
double student_on_line(const Levels& values, double dof, const MeanAndVariance& plain) {
  double center = plain.mean, scale = plain.variance / 2;
  const auto square = [&](double value) { return (value - center) * (value - center) / scale; };
  for (int step = 0; step < kRivalSteps; ++step) {
    const MeanAndVariance next(values, kItself,
                               [&](double value) { return 1 / (dof + square(value)); });
    center = next.mean;
    scale = next.variance;
  }
  const MeanAndVariance logs(
      values, [&](double value) { return std::log1p(square(value) / dof); }, kUnweighted);
  return plain.rows * (student_level(dof, 1, scale) - (dof + 1) / 2 * logs.mean);
}

/// The deviance, a row, of the laws under which the log of the distance from `origin` is Gaussian,
/// or its cube root, which is all but a gamma law. The Jacobians are part of it.
double skewed_deviance(const Levels& values, double origin, const MeanAndVariance& plain) {
  const MeanAndVariance logs(
      values, [&](double x) { return std::log(std::abs(x - origin)); }, kUnweighted),
      roots(values, [&](double x) { return 3 * std::cbrt(std::abs(x - origin)); }, kUnweighted);
  return std::max(std::log(plain.variance / logs.variance) - 2 * logs.mean,
                  std::log(plain.variance / roots.variance) - 4 * logs.mean / 3);
}

}  // namespace

double student_log_likelihood(const Levels& squares, double dimension) {
  const MeanAndVariance plain(squares, kItself, kUnweighted);
  double best =
      -plain.rows * dimension / 2 * (1 + std::log(plain.mean / dimension));  // the Gaussian's
  for (const double dof : kRivalDofs) {
    double scale = plain.mean / dimension;
    for (int step = 0; step < kRivalSteps; ++step)
      scale =
          MeanAndVariance(squares, kItself, [&](double q) { return 1 / (dof + q / scale); }).mean /
          dimension;
    const MeanAndVariance logs(
        squares, [&](double q) { return std::log1p(q / scale / dof); }, kUnweighted);
    best = std::max(best, plain.rows * (student_level(dof, dimension, scale) -
                                        (dof + dimension) / 2 * logs.mean));
  }
  return best;
}

double smooth_deviance(const Levels& values) {
  const MeanAndVariance plain(values, kItself, kUnweighted);
  double best = 0;
  for (const double dof : kRivalDofs)
    best = std::max(best, 2 * student_on_line(values, dof, plain) +
                              plain.rows * (1 + std::log(plain.variance)));
  // The origin lies before the short tail.
  const MeanAndVariance cubes(
      values, [&](double x) { return std::pow(x - plain.mean, 3); }, kUnweighted);
  const double end = cubes.mean > 0 ? values.front().value : values.back().value,
               step = std::copysign(std::sqrt(plain.variance), -cubes.mean);
  for (const double gap : kRivalGaps)
    best = std::max(best, plain.rows * skewed_deviance(values, end + gap * step, plain));
  return best;
}

double spike_deviance(const Levels& values, double share, Interval core) {
  const MeanAndVariance plain(values, kItself, kUnweighted);
  const std::span<const Level> densest = shorth(values, static_cast<Index>(share * plain.rows) + 1);
  const auto is_densest = [&](double x) {
    return x >= densest.front().value && x <= densest.back().value ? 1.0 : 0.0;
  };
  MeanAndVariance spike(values, kItself, is_densest), rest = plain;
  // No spike is narrower than a line can be read.
  const auto density = [&](const MeanAndVariance& part, double x) {
    const double variance =
        std::max(part.variance, plain.variance / (kFewestCoreBins * kFewestCoreBins));
    return part.rows / plain.rows * std::exp(-(x - part.mean) * (x - part.mean) / variance / 2) /
               std::sqrt(variance) +
           kTiny;
  };
  for (int step = 0; step < kRivalSteps; ++step) {
    const auto posterior = [&](double x) { return 1 / (1 + density(rest, x) / density(spike, x)); };
    std::tie(spike, rest) =
        std::pair(MeanAndVariance(values, kItself, posterior),
                  MeanAndVariance(values, kItself, [&](double x) { return 1 - posterior(x); }));
  }
  if (!(spike.rows < rest.rows && spike.variance < rest.variance && spike.mean > core.lower &&
        spike.mean < core.upper))
    return 0;
  const MeanAndVariance logs(
      values, [&](double x) { return std::log(density(spike, x) + density(rest, x)); },
      kUnweighted);
  return plain.rows * (2 * logs.mean + 1 + std::log(plain.variance));
}

}  // namespace robcov
