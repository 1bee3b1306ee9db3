#pragma once

#include <optional>

#include "linalg/passes.hpp"

namespace robcov {

/// The positions in `sample` to learn from, or nothing if one of its rows is not finite.
///
/// Where most rows are repeated, the copies are no further evidence, and each row would pass for a
/// tight cluster. So all counts are divided by the typical one. A row that is repeated more than
/// the others keeps that weight.
std::optional<RowSet> screen_sample(const Rows& rows, RowSpan sample, Executor& executor);

}  // namespace robcov
