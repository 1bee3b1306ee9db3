#pragma once

#include <cstdint>

#include "linalg/passes.hpp"

namespace robcov {

/// A hash of each chosen row of unscaled `rows`. Returns whether they are all finite.
bool hash_rows(const Rows& rows, IndexSpan sample, std::span<std::uint64_t> hashes,
               Executor& executor);

/// The positions to learn from, in a sample with these hashes.
///
/// Where most rows are repeated, the copies are no further evidence, and each row would pass for a
/// tight cluster. So all counts are divided by the typical one. A row that is repeated more than
/// the others keeps that weight.
Indices thin_duplicates(const std::vector<std::uint64_t>& hashes);

/// The positions of the hashes, in ascending order of hash.
Indices order_of(std::span<const std::uint64_t> hashes);

}  // namespace robcov
