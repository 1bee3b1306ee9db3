#pragma once

// Which cuts each kind of line is tested for. Each gives the first that holds, if any.

#include "adaptive/cuts/significance.hpp"
#include "adaptive/cuts/valleys.hpp"

namespace robcov {

/// By its valleys, its ceiling and its strays. `dropped` are the levels of the rows that have gone.
std::optional<Cut> test_column(const Line& line, const LineValues& values, const Levels& dropped,
                               Multiplicity tried, StrayLimit stray, const Leniency& leniency);

/// By its valleys and its ceiling.
std::optional<Cut> test_direction(const Line& line, const LineValues& values, Multiplicity tried,
                                  const Leniency& leniency);

/// By its valleys alone.
std::optional<Cut> test_valleys(const Line& line, const LineValues& values, Multiplicity tried,
                                const Leniency& leniency);

}  // namespace robcov
