#include "rule/known_rows.hpp"

#include "base/hash.hpp"

namespace robcov {
namespace {

constexpr Index kProbedCells = 3;
// One slot in 2 to this power at most is taken.
constexpr int kSparseBits = 5;

}  // namespace

KnownRows::KnownRows(const Rows& rows, IndexSpan members, std::span<const std::uint64_t> hashes,
                     std::span<const Verdict> verdicts)
    : bits_(static_cast<int>(std::bit_width(members.size())) + kSparseBits),
      is_taken_(size_t{1} << bits_) {
  for (const Index i : order_of(hashes)) {
    is_taken_[slot_of(rows, members[i])] = true;
    hashes_.push_back(hashes[i]);
    verdicts_.push_back(verdicts[i]);
  }
}

size_t KnownRows::slot_of(const Rows& rows, Index row) const {
  const auto cell = [&](Index k) {
    return rows.raw(row, k * (rows.columns - 1) / (kProbedCells - 1));
  };
  return hash_of(kProbedCells, cell) >> (64 - bits_);
}

const Verdict* KnownRows::find(const Rows& rows, Index row) const {
  if (!is_taken_[slot_of(rows, row)]) return nullptr;
  const std::uint64_t hash = hash_of(rows.columns, [&](Index j) { return rows.raw(row, j); });
  const auto found = std::lower_bound(hashes_.begin(), hashes_.end(), hash);
  return found != hashes_.end() && *found == hash ? &verdicts_[found - hashes_.begin()] : nullptr;
}

}  // namespace robcov
