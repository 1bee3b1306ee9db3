#pragma once

#include "adaptive/bulk/bulk.hpp"

namespace robcov {

/// Mardia's (1970) skewness of the kept rows' leading principal components, as a normal score that
/// holds for any elliptical law.
double skewness_score(const Bulk& bulk, Executor& executor);

}  // namespace robcov
