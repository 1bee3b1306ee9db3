#include "base/levels.hpp"

#include "base/sort.hpp"

namespace robcov {
namespace {

constexpr size_t kMostRanked = 128;

/// Compares every pair, which a vector unit does faster than a sort can mispredict its branches.
template <typename T>
LevelsOf<T> levels_by_rank(std::span<const T> values) {
  using Count = std::conditional_t<sizeof(T) == 8, std::int64_t, std::int32_t>;
  constexpr size_t kAtOnce = 128 / sizeof(T);
  std::array<T, kMostRanked> padded{};
  std::copy(values.begin(), values.end(), padded.begin());
  LevelsOf<T> levels(values.size());
  for (size_t first = 0; first < values.size(); first += kAtOnce) {
    std::array<Count, kAtOnce> below{};
    for (const T value : values) {
      ROBCOV_KEEP_LOOP
      for (size_t i = 0; i < kAtOnce; ++i) below[i] += value < padded[first + i];
    }
    for (size_t i = 0; i < std::min(kAtOnce, values.size() - first); ++i)
      levels[below[i]] = {padded[first + i], levels[below[i]].count + 1};
  }
  std::erase_if(levels, [](const LevelOf<T>& level) { return level.count == 0; });
  return levels;
}

}  // namespace

LevelsOf<float> levels_of(std::span<const float> values) {
  if (values.size() <= kMostRanked) return levels_by_rank(values);
  std::vector<float> sorted(values.begin(), values.end());
  sort_floats(sorted);
  LevelsOf<float> levels(sorted.size());
  size_t size = 0;
  for (size_t i = 0, first = 0; i < sorted.size(); ++i) {
    levels[size] = {sorted[i], static_cast<int>(i + 1 - first)};
    if (i + 1 < sorted.size() && sorted[i + 1] == sorted[i]) continue;
    ++size;
    first = i + 1;
  }
  levels.resize(size);
  return levels;
}

// Each value is counted in a hash table, and only the distinct ones are sorted.
LevelsOf<double> levels_of(std::span<const double> values) {
  if (values.size() <= kMostRanked) return levels_by_rank(values);
  const int bits = static_cast<int>(std::bit_width(values.size())) + 1;
  // An empty slot points to the first level, which stands in for the value, so a search ends there.
  std::vector<int> table(size_t{1} << bits);
  LevelsOf<double> levels(values.size() + 1);
  int size = 1;
  for (const double value : values) {
    const auto key = std::bit_cast<std::uint64_t>(value + 0.0);
    size_t slot = (key ^ key >> 32) * 0x9e3779b97f4a7c15ULL >> (64 - bits);
    levels[0].value = value;
    while (levels[table[slot]].value != value) slot = (slot + 1) & (table.size() - 1);
    const int is_new = table[slot] == 0, place = table[slot] += is_new * size;
    levels[place] = {value, levels[place].count + 1};
    size += is_new;
  }
  levels[0] = levels[size - 1];
  levels.resize(size - 1);
  // The leading bits of the differences from one value settle nearly all of the order.
  const auto key = [pivot = values[0]](const LevelOf<double>& level) {
    return leading_bits(level.value - pivot + 0.0);
  };
  sort_by(levels, key, [](const LevelOf<double>& level) { return level.value; });
  return levels;
}

}  // namespace robcov
