#pragma once

// Which cuts each kind of line is tested for. Each gives the first that holds, if any.

#include "adaptive/cuts/significance.hpp"
#include "adaptive/cuts/valleys.hpp"

namespace robcov {

/// The height of a direction's ceiling, for the fewest rows.
double direction_ceiling(const Line& line, Multiplicity tried, const Leniency& leniency);

/// Whether a line stays far over a ceiling of this `height`, beyond chance, because no more rows
/// can be spared.
bool is_left_over_ceiling(const Line& line, const LineValues& values, Multiplicity tried,
                          double height, const Leniency& leniency);

/// By its valleys, its ceiling and its strays. `dropped` are the levels of the rows that have gone.
std::optional<Cut> test_column(const Line& line, const LineValues& values, const Levels& dropped,
                               Multiplicity tried, StrayLimit stray, const Leniency& leniency);

/// By its valleys and its ceiling.
std::optional<Cut> test_direction(const Line& line, const LineValues& values, Multiplicity tried,
                                  const Leniency& leniency);

/// By its valleys alone.
std::optional<Cut> test_valleys(const Line& line, const LineValues& values, Multiplicity tried,
                                const Leniency& leniency);

/// By its valleys. Data varies most along such a line, so a detached group there is the plainest
/// that a plot can show, and its penalty is low.
std::optional<Cut> test_principal_line(const Line& line, const LineValues& values,
                                       Multiplicity tried, const Leniency& leniency);

}  // namespace robcov
