#pragma once

// The passes of EM for a mixture of two Gaussians on a line. All values come in whole packets, and
// `counts` is 1 for a row and 0 for padding.

#include <array>

#include "base/types.hpp"

namespace robcov {

/// A standard score t's log density is `core`'s of u = t - center, or `remainder`'s, of |u| if it
/// is on both sides. Each is level - precision * (u - mean)^2 / 2.
struct TwoDensities {
  struct LogDensity {
    float level, mean, precision;
  };
  float center;
  LogDensity core, remainder;
  bool is_two_sided;
};

/// Turns the values into standard scores, and returns their deviation and their mean.
std::array<float, 2> standardize(std::span<float> values, const float* counts, float rows);

/// The sums of r, r t, r t^2 and r |t - center|, for the scores t and the posteriors r.
std::array<float, 4> posterior_sums(FloatSpan scores, const float* posteriors, float center);

/// The E step. Writes each score's posterior of being in the remainder, and that times the score.
void write_posteriors(FloatSpan scores, const float* counts, TwoDensities densities,
                      float* posteriors, float* products);

double log_likelihood(FloatSpan scores, const float* counts, TwoDensities densities);

}  // namespace robcov
