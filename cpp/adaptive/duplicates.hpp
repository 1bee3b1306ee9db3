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

/// Which rows of a sample are equal. Their own parts in a direction need not be, so the verdicts on
/// them have to be made so.
class Copies {
 public:
  explicit Copies(std::span<const std::uint64_t> hashes);

  /// Adds every copy of the rows.
  void close(Mask& rows) const;
  /// Gives each row the entry of its first copy.
  template <typename ByPosition>
  void share(ByPosition& values) const {
    for (const auto& [copy, first] : pairs_) values[copy] = values[first];
  }

 private:
  std::vector<std::pair<Index, Index>> pairs_;  // a later copy, and the first
};

}  // namespace robcov
