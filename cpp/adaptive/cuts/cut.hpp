#pragma once

#include "adaptive/cuts/constants.hpp"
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

/// What the rest of the data says about how much a line may be left to hold.
struct Leniency {
  /// 1, or more if the rows' distances spread far more widely than Gaussian ones.
  double heaviness = 1;
  /// From 0 for data that is Gaussian but for its outliers, to 1 for data with shapes of its own.
  double irregularity = 0;
  /// The share of the sample that has gone already.
  double dropped_share = 0;
  /// (groups dropped from behind valleys - 1) * share of rows dropped in groups. It is large in a
  /// mixture, where being a group is weak evidence of a fault.
  double mixture_evidence = 0;
  /// False if tails belong in the answer. Then there is no ceiling, and only detached groups go.
  bool may_trim = true;

  /// Multiplies the penalty of a valley.
  double mixture_factor() const { return 1 + mixture_evidence / kMixtureScale; }
};

}  // namespace robcov
