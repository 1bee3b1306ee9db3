#pragma once

#include "adaptive/cuts/constants.hpp"

namespace robcov {

/// What a filter lets the kept rows hold. The gross filter and the strict one take the same steps,
/// and differ in this.
struct Limits {
  bool is_strict = true;
  /// Of any core, and of the values before a valley.
  Ceiling ceiling = kStrictCeiling, valley = kStrictValley;
  /// Whether heavy tails belong in the answer.
  bool keeps_tails = true;
  /// Whether directions are tested, or only the columns.
  bool searches = true;
  /// 1, or more if the rows' distances spread far more widely than Gaussian ones.
  double heaviness = 1;

  /// Whether the good rows are known to be Gaussian.
  bool is_gaussian() const { return is_strict && !keeps_tails; }
};

}  // namespace robcov
