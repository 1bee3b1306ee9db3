#include "adaptive/duplicates.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "adaptive/constants.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

/// Stored results hold these numbers: never change them.
std::uint64_t hash_of(const double* values, Index size) {
  std::uint64_t hash = 0, factor = 0x9e3779b97f4a7c15ULL;
  for (Index j = 0; j < size; ++j, factor += 0x5851f42d4c957f2eULL) {
    const auto bits = std::bit_cast<std::uint64_t>(values[j] + 0.0);  // -0 becomes 0
    const std::uint64_t mixed = (bits ^ bits >> 32) * factor;
    hash += mixed ^ mixed >> 29;
  }
  return hash * 0xbf58476d1ce4e5b9ULL;
}

/// For each hash, the position of its first occurrence.
Indices first_copies(const std::vector<std::uint64_t>& hashes) {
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
          hashes[first + i] = hash_of(block.row(i).data(), block.cols());
        }
      });
  return finite;
}

Indices order_of(std::span<const std::uint64_t> hashes) {
  Indices order = index_range(0, std::ssize(hashes));
  // Hashes are uniform, so their leading bits leave hardly any out of order. Gain: 3%.
  const auto lead = [hashes](Index i) { return static_cast<std::uint32_t>(hashes[i] >> 40); };
  sort_by<3>(order, lead, [hashes](Index i) { return hashes[i]; });
  return order;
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
