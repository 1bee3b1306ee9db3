#pragma once

// Which cuts each kind of line is tested for. Each gives the first that holds, if any.

#include "adaptive/cuts/limits.hpp"
#include "adaptive/cuts/significance.hpp"
#include "adaptive/cuts/valleys.hpp"

namespace robcov {

/// By its valleys, its ceiling and its strays.
std::optional<Cut> test_column(const Line& line, const LineValues& values, Multiplicity tried,
                               StrayLimit stray, const Limits& limits);

/// By its valleys and its ceiling.
std::optional<Cut> test_direction(const Line& line, const LineValues& values, Multiplicity tried,
                                  const Limits& limits);

/// By its valleys alone.
std::optional<Cut> test_valleys(const Line& line, const LineValues& values, Multiplicity tried,
                                const Limits& limits);

/// By its valleys. Data varies most along such a line, so a detached group there is the plainest
/// that a plot can show, and the strict filter asks less of it.
std::optional<Cut> test_principal_line(const Line& line, const LineValues& values,
                                       Multiplicity tried, const Limits& limits);

}  // namespace robcov
