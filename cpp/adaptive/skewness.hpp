#pragma once

#include "adaptive/bulk/bulk.hpp"

namespace robcov {

/// Mardia's (1970) skewness of the kept rows' leading principal components, as a normal score that
/// holds for any elliptical law.
///
/// A cut through a group that overlaps the bulk leaves skewness along one line, whose other side is
/// Gaussian. That can be pardoned.
double skewness_score(const Bulk& bulk, bool pardons_a_line, Executor& executor);

}  // namespace robcov
