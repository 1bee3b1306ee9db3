#include "linalg/mixture_passes.hpp"

#include <cmath>

#include "linalg/packets.hpp"

namespace robcov {
namespace {

/// The log densities of a packet of scores.
struct BothLogs {
  Floats core, remainder;

  EIGEN_ALWAYS_INLINE BothLogs(Floats t, const TwoDensities& densities) {
    const auto log_density = [](Floats u, TwoDensities::LogDensity density) {
      const Floats off = simd::psub(u, broadcast(density.mean));
      return simd::pmadd(simd::pmul(off, off), broadcast(-density.precision / 2),
                         broadcast(density.level));
    };
    const Floats u = simd::psub(t, broadcast(densities.center));
    core = log_density(u, densities.core);
    remainder = log_density(densities.is_two_sided ? simd::pabs(u) : u, densities.remainder);
  }
};

/// exp(x), for x held where that is neither huge nor subnormal.
EIGEN_ALWAYS_INLINE Floats bounded_exp(Floats x) { return simd::pexp(clipped(x, 20)); }

}  // namespace

std::array<float, 2> standardize(std::span<float> values, const float* counts, float rows) {
  Floats sum = broadcast(0), squares = sum;
  for (size_t i = 0; i < values.size(); i += kLanes<float>) {
    const Floats value = simd::pmul(load(&values[i]), load(counts + i));
    sum = simd::padd(sum, value);
    squares = simd::pmadd(value, value, squares);
  }
  const float mean = simd::predux(sum) / rows,
              deviation = std::sqrt(std::max(simd::predux(squares) / rows - mean * mean, kTiny));
  for (size_t i = 0; i < values.size(); i += kLanes<float>) {
    const Floats score =
        simd::pmul(simd::psub(load(&values[i]), broadcast(mean)), broadcast(1 / deviation));
    simd::pstoreu(&values[i], simd::pmul(score, load(counts + i)));
  }
  return {deviation, mean};
}

std::array<float, 4> posterior_sums(FloatSpan scores, const float* posteriors, float center) {
  Floats count = broadcast(0), first = count, second = count, size = count;
  for (size_t i = 0; i < scores.size(); i += kLanes<float>) {
    const Floats t = load(&scores[i]), r = load(posteriors + i), product = simd::pmul(r, t);
    count = simd::padd(count, r);
    first = simd::padd(first, product);
    second = simd::pmadd(product, t, second);
    size = simd::pmadd(r, simd::pabs(simd::psub(t, broadcast(center))), size);
  }
  return {simd::predux(count), simd::predux(first), simd::predux(second), simd::predux(size)};
}

void write_posteriors(FloatSpan scores, const float* counts, TwoDensities densities,
                      float* posteriors, float* products) {
  for (size_t i = 0; i < scores.size(); i += kLanes<float>) {
    const Floats t = load(&scores[i]);
    const BothLogs logs(t, densities);
    const Floats odds_against = bounded_exp(simd::psub(logs.core, logs.remainder)),
                 r = simd::pdiv(load(counts + i), simd::padd(broadcast(1), odds_against));
    simd::pstoreu(posteriors + i, r);
    simd::pstoreu(products + i, simd::pmul(r, t));
  }
}

double log_likelihood(FloatSpan scores, const float* counts, TwoDensities densities) {
  Floats sum = broadcast(0);
  for (size_t i = 0; i < scores.size(); i += kLanes<float>) {
    const BothLogs logs(load(&scores[i]), densities);
    const Floats larger = simd::pmax(logs.core, logs.remainder),
                 smaller = simd::pmin(logs.core, logs.remainder),
                 rest =
                     simd::plog(simd::padd(broadcast(1), bounded_exp(simd::psub(smaller, larger))));
    sum = simd::pmadd(simd::padd(larger, rest), load(counts + i), sum);
  }
  return simd::predux(sum);
}

}  // namespace robcov
