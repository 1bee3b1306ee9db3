#pragma once

#include <optional>

#include "adaptive/cuts/cut.hpp"
#include "adaptive/cuts/line.hpp"

namespace robcov {

/// What one kind of line asks of a valley, beyond the usual.
struct ValleyDemand {
  double least_ratio = 1;    // a variance ratio that it must reach anyway
  double penalty_share = 1;  // of the usual penalty
};

/// The cut in a valley, on either side or both, if the rows behind it do more harm than the penalty
/// for dropping them. The levels of rows that were `dropped` only show how the tail goes on.
std::optional<Cut> valley_cut(const Line& line, const Leniency& leniency, ValleyDemand demand = {},
                              const Levels& dropped = {});

/// A stray lies this many deviations of the nearer values out, and `ratio` times as far as any.
struct StrayLimit {
  float deviations = 0, ratio = kGapRatio;
};

/// The cut before the first stray.
std::optional<Cut> stray_cut(const Line& line, StrayLimit limit);

}  // namespace robcov
