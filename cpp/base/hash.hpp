#pragma once

#include <bit>
#include <cstdint>

#include "base/sort.hpp"

namespace robcov {

/// Of the doubles value(0), value(1), ... Stored results hold these numbers: never change them.
template <typename Value>
std::uint64_t hash_of(Index size, Value value) {
  std::uint64_t hash = 0, factor = 0x9e3779b97f4a7c15ULL;
  for (Index j = 0; j < size; ++j, factor += 0x5851f42d4c957f2eULL) {
    const auto bits = std::bit_cast<std::uint64_t>(value(j) + 0.0);  // -0 becomes 0
    const std::uint64_t mixed = (bits ^ bits >> 32) * factor;
    hash += mixed ^ mixed >> 29;
  }
  return hash * 0xbf58476d1ce4e5b9ULL;
}

/// The positions of the hashes, in ascending order of hash.
inline Indices order_of(std::span<const std::uint64_t> hashes) {
  Indices order = index_range(0, std::ssize(hashes));
  // Hashes are uniform, so their leading bits leave hardly any out of order. Gain: 3%.
  const auto lead = [hashes](Index i) { return static_cast<std::uint32_t>(hashes[i] >> 40); };
  sort_by<3>(order, lead, [hashes](Index i) { return hashes[i]; });
  return order;
}

}  // namespace robcov
