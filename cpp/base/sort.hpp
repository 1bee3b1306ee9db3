#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include "base/types.hpp"

namespace robcov {

/// Sorts floats that are not NaN. A radix sort: on a few thousand values it takes a quarter of the
/// time of std::sort, whose comparisons the CPU cannot predict.
inline void sort_floats(std::vector<float>& values) {
  if (values.size() < 64) return std::sort(values.begin(), values.end());
  const auto key = [](float value) {
    const auto bits = std::bit_cast<std::uint32_t>(value);
    return bits ^ (bits >> 31 ? ~0U : 1U << 31);
  };
  std::array<std::array<std::uint32_t, 256>, 4> starts{};
  for (const float value : values) {
    for (int digit = 0; digit < 4; ++digit) ++starts[digit][key(value) >> 8 * digit & 255];
  }
  std::vector<float> other(values.size());
  for (int digit = 0; digit < 4; ++digit) {
    std::exclusive_scan(starts[digit].begin(), starts[digit].end(), starts[digit].begin(), 0U);
    for (const float value : values) other[starts[digit][key(value) >> 8 * digit & 255]++] = value;
    values.swap(other);
  }
}

/// Like sort_floats, but the many values near the median are rounded to a fine grid, and so need
/// only be counted. The tails stay exact.
inline void sort_tails(std::vector<float>& values) {
  constexpr size_t kProbes = 31, kFewest = 400;
  constexpr int kBins = 256;
  constexpr float kReach = 3;  // in median distances: two deviations, for a bin of 0.016
  if (values.size() < kFewest) return sort_floats(values);
  std::array<float, kProbes> probes;
  const auto median = [&] {
    std::nth_element(probes.begin(), probes.begin() + kProbes / 2, probes.end());
    return probes[kProbes / 2];
  };
  for (size_t i = 0; i < kProbes; ++i)
    probes[i] = values[(2 * i + 1) * values.size() / (2 * kProbes)];
  const float center = median();
  for (float& probe : probes) probe = std::abs(probe - center);
  const float width = 2 * kReach * median() / kBins, low = center - width * (kBins / 2);
  if (!(width > 1e-5F * std::abs(center) + 1e-30F && width < 1e30F)) return sort_floats(values);

  std::array<std::uint32_t, kBins + 2> counts{};  // the first and the last are the tails'
  std::array<int, 256> bins;
  const float scale = 1 / width;
  size_t outer = 0;
  for (size_t first = 0; first < values.size(); first += bins.size()) {
    const size_t size = std::min(bins.size(), values.size() - first);
    for (size_t i = 0; i < size; ++i) {
      const float place = (values[first + i] - low) * scale + 1;
      bins[i] = static_cast<int>(place > 0 ? (place < kBins + 1 ? place : kBins + 1) : 0);
    }
    for (size_t i = 0; i < size; ++i) {
      ++counts[bins[i]];
      values[outer] = values[first + i];
      outer += static_cast<unsigned>(bins[i] - 1) >= kBins;
    }
  }
  std::vector<float> tails(values.begin(), values.begin() + outer);
  sort_floats(tails);
  auto out = std::copy_n(tails.begin(), counts[0], values.begin());
  for (int bin = 1; bin <= kBins; ++bin)
    out = std::fill_n(out, counts[bin], low + width * (bin - 0.5F));
  std::copy(tails.begin() + counts[0], tails.end(), out);
}

/// Positions in `merit`, best first; ties keep their order.
template <typename Values>
RowSet ranking(const Values& merit) {
  RowSet order = row_range(0, std::ssize(merit));
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return merit[a] > merit[b]; });
  return order;
}

}  // namespace robcov
