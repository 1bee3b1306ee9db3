#pragma once

#include <optional>

#include "adaptive/cuts/cut.hpp"
#include "adaptive/cuts/line.hpp"

namespace robcov {

/// What the rows behind a valley must do to go.
struct ValleyDemand {
  Ceiling ceiling;
  double least_ratio = 1;  // a variance ratio that they must reach anyway
  double most_index = kInfinity;
  /// A shallow valley counts for less along a direction if the rows are heavy, and in a column if
  /// many lie behind it.
  double heaviness = 1;
  bool is_column = false;
};

/// The cut in a valley, on either side or both, if the rows behind it meet the demand.
std::optional<Cut> valley_cut(const Line& line, ValleyDemand demand);

/// A stray lies this many deviations of the nearer values out, and `ratio` times as far as any.
struct StrayLimit {
  float deviations = 0, ratio = kGapRatio;
};

/// The cut before the first stray, if the rows beyond are few.
std::optional<Cut> stray_cut(const Line& line, StrayLimit limit);

}  // namespace robcov
