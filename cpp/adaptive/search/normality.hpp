#pragma once

#include "adaptive/bulk/bulk.hpp"

namespace robcov {

/// Mardia's (1970) kurtosis of the kept rows, as a normal score.
double kurtosis_score(const Bulk& bulk);

/// Whether the kept rows could be Gaussian: by that, and by the lack of a clump.
bool looks_gaussian(const Bulk& bulk);

}  // namespace robcov
