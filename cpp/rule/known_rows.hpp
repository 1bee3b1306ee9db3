#pragma once

#include <cstdint>

#include "base/rows.hpp"
#include "rule/row_rule.hpp"

namespace robcov {

/// The verdicts on the rows that a rule was learnt from, found again by their contents, so that a
/// copy of one elsewhere in the data fares as it did.
class KnownRows {
 public:
  /// `hashes` and `verdicts` are those of the rows `members` of `rows`, whose scaling is ignored.
  KnownRows(const Rows& rows, IndexSpan members, std::span<const std::uint64_t> hashes,
            std::vector<Verdict> verdicts);

  /// Null if the row is not known. Most such rows are told so by a few of their cells.
  const Verdict* find(const Rows& rows, Index row) const;

 private:
  size_t mark_of(const Rows& rows, Index row) const;
  /// The slot that has this hash, or else the empty one where it would go.
  size_t slot_of(std::uint64_t hash) const;

  int bits_;                     // in the number of rows
  std::vector<bool> is_marked_;  // by a hash of three cells
  std::vector<int> slots_;       // places in the next two, or -1
  std::vector<std::uint64_t> hashes_;
  std::vector<Verdict> verdicts_;
};

}  // namespace robcov
