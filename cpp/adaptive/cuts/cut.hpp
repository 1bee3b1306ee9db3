#pragma once

#include "linalg/intervals.hpp"

namespace robcov {

/// Which values of a line must go, and why.
struct Cut {
  /// The values outside `kept` go. The evidence is those outside `reference`, which may be more.
  Interval kept, reference;
  /// The line's mean square over that of the values within `reference`.
  double variance_ratio;
  /// That over what is allowed: above 1.
  double excess;
  enum class Kind { Ceiling, Valley, Remainder } kind = Kind::Ceiling;
  /// Whether it lies in a valley that holds hardly any value.
  bool is_detached = false;
};

}  // namespace robcov
