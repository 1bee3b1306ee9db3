#pragma once

#include <cstdint>

#include "linalg/passes.hpp"

namespace robcov {

/// The positions in `sample`, in an order that belongs to the rows' values: it is the same for any
/// order of the rows or columns, and in any units. Whatever is drawn by rank in it is so too.
///
/// The key is the squared length of a row, with each column measured from the end of its range that
/// is nearer to its mean, in units of the distance between the two. Missing cells count for
/// nothing, and the rows' `hashes` break ties.
Indices canonical_order(const Rows& rows, IndexSpan sample, std::span<const std::uint64_t> hashes,
                        Executor& executor);

}  // namespace robcov
