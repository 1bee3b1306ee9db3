#include "adaptive/duplicates.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "adaptive/constants.hpp"
#include "base/hash.hpp"

namespace robcov {
namespace {

/// For each hash, the position of its first occurrence.
Indices first_copies(std::span<const std::uint64_t> hashes) {
  const int bits = std::bit_width(hashes.size()) + 1;
  Indices table(size_t{1} << bits, -1), first(hashes.size());
  for (Index i = 0; i < std::ssize(hashes); ++i) {
    size_t slot = hashes[i] >> (64 - bits);
    while (table[slot] >= 0 && hashes[table[slot]] != hashes[i])
      slot = (slot + 1) & (table.size() - 1);
    if (table[slot] < 0) table[slot] = i;
    first[i] = table[slot];
  }
  return first;
}

}  // namespace

bool hash_rows(const Rows& rows, IndexSpan sample, std::span<std::uint64_t> hashes,
               Executor& executor) {
  std::atomic<bool> finite = true;
  for_each_block<double>(
      rows, sample, 48, executor, [&](Index first, const View<double>& block, int) {
        for (Index i = 0; i < block.rows(); ++i) {
          if (!std::isfinite(block.row(i).sum()) && !rows.is_finite(sample[first + i]))
            finite = false;
          hashes[first + i] =
              hash_of(block.cols(), [values = block.row(i).data()](Index j) { return values[j]; });
        }
      });
  return finite;
}

Copies::Copies(std::span<const std::uint64_t> hashes) {
  const Indices first = first_copies(hashes);
  for (Index i = 0; i < std::ssize(first); ++i) {
    if (first[i] != i) pairs_.emplace_back(i, first[i]);
  }
}

void Copies::close(Mask& rows) const {
  for (const auto& [copy, first] : pairs_) rows(first) |= rows(copy);
  share(rows);
}

Indices thin_duplicates(const std::vector<std::uint64_t>& hashes) {
  const Indices first = first_copies(hashes), all = index_range(0, std::ssize(hashes));
  Indices copies(hashes.size());
  for (const Index original : first) ++copies[original];
  Indices counts = indices_where(copies, [](Index count) { return count > 0; });
  if (counts.size() < kFewestDistinct) return all;
  const auto middle = counts.begin() + (counts.size() - 1) / 2;
  std::nth_element(counts.begin(), middle, counts.end());
  if (*middle == 1) return all;
  return indices_where(all, [&](Index i) { return --copies[first[i]] % *middle == 0; });
}

}  // namespace robcov
