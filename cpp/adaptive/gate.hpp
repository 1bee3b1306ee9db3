#pragma once

#include "adaptive/bulk/bulk.hpp"

namespace robcov {

/// How far the kept rows are from an elliptical law, as a normal score: Mardia's (1970) skewness of
/// their leading principal components.
double asymmetry(const Bulk& bulk, Executor& executor);

/// The gate: whether the `strict` filter's rows are to replace the `gross` one's.
/// The more asymmetric they still are, the more variance must have gone.
bool is_worth_it(const Bulk& strict, const Bulk& gross, Executor& executor);

}  // namespace robcov
