#pragma once

#include "adaptive/bulk/bulk.hpp"
#include "linalg/intervals.hpp"

namespace robcov {

/// Mardia's (1970) kurtosis of the kept rows, as a normal score.
double kurtosis_score(const Bulk& bulk);

/// The effective number of the values within `core`, over their number: below 1 if each is plainly
/// like the next.
double independent_share(FloatSpan values, Interval core);

/// Whether the kept rows could be independent draws from a Gaussian: by that, by the lack of a
/// clump, by their columns' Jarque-Bera statistics, and by the correlation of each row with the
/// next.
bool looks_gaussian(const Bulk& bulk, Executor& executor);

}  // namespace robcov
