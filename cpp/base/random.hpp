#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>

#include "base/types.hpp"

namespace robcov {

/// SplitMix64. The standard library's distributions differ between vendors; this does not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  /// Uniform on [0, 1).
  double uniform() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15ULL;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
    return static_cast<double>((z ^ (z >> 31)) >> 11) * 0x1p-53;
  }

  /// `count` distinct members of `rows` (all of them, if fewer), in random order.
  Indices choose(Indices rows, Index count) {
    const Index size = std::ssize(rows);
    count = std::min(count, size);
    for (Index i = 0; i < count; ++i) {
      std::swap(rows[i], rows[i + static_cast<Index>(uniform() * static_cast<double>(size - i))]);
    }
    rows.resize(count);
    return rows;
  }

 private:
  std::uint64_t state_;
};

/// `count` of the indices (all of them, if fewer): one from each of equal stretches, at places that
/// no period in the data can keep step with. It needs no seed.
inline Indices spread_among(IndexSpan indices, Index count) {
  const Index size = std::ssize(indices);
  count = std::min(count, size);
  Indices chosen(count);
  for (Index k = 0; k < count; ++k) {
    const Index first = k * size / count, length = (k + 1) * size / count - first;
    const double turns = k * std::numbers::phi;
    chosen[k] = indices[first + static_cast<Index>((turns - std::floor(turns)) * length)];
  }
  return chosen;
}

}  // namespace robcov
