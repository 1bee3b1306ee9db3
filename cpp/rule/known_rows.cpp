#include "rule/known_rows.hpp"

#include "base/hash.hpp"

namespace robcov {
namespace {

// Of the marks, one in 2 to the first power at most is set; and of the slots, one in 2 to the
// second.
constexpr int kSparseMarks = 5, kSparseSlots = 1;

}  // namespace

KnownRows::KnownRows(const Rows& rows, IndexSpan members, std::span<const std::uint64_t> hashes,
                     std::vector<Verdict> verdicts)
    : bits_(static_cast<int>(std::bit_width(members.size()))),
      is_marked_(size_t{1} << (bits_ + kSparseMarks)),
      slots_(size_t{1} << (bits_ + kSparseSlots), -1),
      hashes_(hashes.begin(), hashes.end()),
      verdicts_(std::move(verdicts)) {
  for (int i = 0; i < std::ssize(members); ++i) {
    is_marked_[mark_of(rows, members[i])] = true;
    slots_[slot_of(hashes[i])] = i;
  }
}

size_t KnownRows::mark_of(const Rows& rows, Index row) const {
  std::uint64_t mixed = 0;
  for (const Index j : {Index{0}, rows.columns / 2, rows.columns - 1}) {
    const auto bits = std::bit_cast<std::uint64_t>(rows.raw(row, j) + 0.0);
    mixed = (mixed ^ bits ^ bits >> 32) * 0x9e3779b97f4a7c15ULL;
  }
  return mixed >> (64 - bits_ - kSparseMarks);
}

size_t KnownRows::slot_of(std::uint64_t hash) const {
  size_t slot = hash >> (64 - bits_ - kSparseSlots);
  while (slots_[slot] >= 0 && hashes_[slots_[slot]] != hash)
    slot = (slot + 1) & (slots_.size() - 1);
  return slot;
}

const Verdict* KnownRows::find(const Rows& rows, Index row) const {
  if (!is_marked_[mark_of(rows, row)]) return nullptr;
  const int place =
      slots_[slot_of(hash_of(rows.columns, [&](Index j) { return rows.raw(row, j); }))];
  return place >= 0 ? &verdicts_[place] : nullptr;
}

}  // namespace robcov
