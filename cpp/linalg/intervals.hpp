#pragma once

// Passes that sort the values of a line by an interval.

#include "base/types.hpp"

namespace robcov {

struct Interval {
  float lower, upper;
};

Mask is_outside(FloatSpan values, Interval interval);

/// The positions of the values outside an interval. It is quickest if they are few.
Indices positions_outside(FloatSpan values, Interval interval);

/// Sums of 1, of x and of x^2.
struct PowerSums {
  double count = 0, first = 0, second = 0;
};
struct SumsBySide {
  PowerSums below, within, above;
};

/// The sums of values - origin, by the side of `interval` on which each one's key lies.
SumsBySide sums_by_side(FloatSpan keys, Interval interval, FloatSpan values, double origin);

}  // namespace robcov
