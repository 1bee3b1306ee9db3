#pragma once

#include "adaptive/selection.hpp"

namespace robcov {

/// The gate: whether the strict filter's `proposal` is to replace the `gross` one's rows. The
/// further from an elliptical law the rows that it leaves are, the more variance must have gone.
bool is_worth_it(const Selection& proposal, const Bulk& gross, Executor& executor);

/// False if the columns are so tied that no proposal could pass.
bool could_accept(const Bulk& gross);

}  // namespace robcov
