#pragma once

// The passes of a FastICA step over the values along one direction. They are written in packets,
// since a compiler may not reorder sums of floats. Gain: 6% for `contrast_sums` alone.

#include <array>

#include "base/types.hpp"

namespace robcov {

/// FastICA's function g of a standardized value u. With c, the value clipped:
enum class Contrast {
  Cube,      // g = c^3, which seeks a large fourth moment
  Square,    // g = c^2, which seeks a large third moment
  Negative,  // g = -c with c clipped at 1, which seeks a small mean size
};

/// Values v, in whole packets, that read as u = v * unit + shift.
struct Standardized {
  FloatSpan values;
  float shift, unit;
};

/// The sums of g, of g' and of g u. g' comes without its coefficient, which is 3, 2 or -1.
std::array<float, 3> contrast_sums(Standardized values, Contrast contrast, float clip);

/// out = (g - level - slope * u) * weights. It may overwrite the values.
void contrast_residuals(Standardized values, Contrast contrast, float clip, float level,
                        float slope, const float* weights, float* out);

/// The sums of |u|, u c^2 and u^2 c^2: moments that a few far values cannot rule.
std::array<float, 3> clipped_moment_sums(Standardized values, float clip);

/// values = (fitted - factor * values * norms) * weights. Returns their sum, and their squares'.
std::array<float, 2> take_off_own_parts(std::span<float> values, float factor, const float* fitted,
                                        const float* norms, const float* weights);

}  // namespace robcov
