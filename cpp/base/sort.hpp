#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include "base/types.hpp"

namespace robcov {

/// The leading 32 bits of a floating-point number, as an integer of the same order.
inline std::uint32_t ordered_bits(std::uint64_t bits) {
  return static_cast<std::uint32_t>(bits) ^ (bits >> 31 ? ~0U : 1U << 31);
}

inline std::uint32_t leading_bits(double value) {
  return ordered_bits(std::bit_cast<std::uint64_t>(value) >> 32);
}

/// Sorts stably by a key of `Digits` digits of `Bits` bits. On a few thousand items it takes a
/// quarter of the time of std::sort, whose comparisons the CPU cannot predict. Gain: 21% of a fit.
template <int Digits = 4, int Bits = 8, typename Item, typename Key>
void radix_sort(std::vector<Item>& items, Key key) {
  if (items.size() < 48) {
    for (size_t i = 1; i < items.size(); ++i) {
      const Item item = items[i];
      size_t place = i;
      for (; place > 0 && key(item) < key(items[place - 1]); --place)
        items[place] = items[place - 1];
      items[place] = item;
    }
    return;
  }
  constexpr std::uint32_t kBase = 1U << Bits;
  std::array<std::array<std::uint32_t, kBase>, Digits> starts{};
  for (const Item& item : items) {
    const std::uint32_t bits = key(item);
    for (int digit = 0; digit < Digits; ++digit) ++starts[digit][(bits >> Bits * digit) % kBase];
  }
  std::vector<Item> other(items.size());
  for (int digit = 0; digit < Digits; ++digit) {
    std::exclusive_scan(starts[digit].begin(), starts[digit].end(), starts[digit].begin(), 0U);
    for (const Item& item : items)
      other[starts[digit][(key(item) >> Bits * digit) % kBase]++] = item;
    items.swap(other);
  }
}

/// Sorts by `value`. `key` has its leading `Bytes` bytes, which should leave few ties.
template <int Bytes = 4, typename Item, typename Key, typename Value>
void sort_by(std::vector<Item>& items, Key key, Value value) {
  radix_sort<Bytes>(items, key);
  for (auto first = items.begin(), end = first; first != items.end(); first = end) {
    while (end != items.end() && key(*end) == key(*first)) ++end;
    if (end - first > 1) std::sort(first, end, [&](Item a, Item b) { return value(a) < value(b); });
  }
}

/// The values must not be NaN.
inline void sort_floats(std::vector<float>& values) {
  radix_sort(values, [](float value) { return ordered_bits(std::bit_cast<std::uint32_t>(value)); });
}

/// Rounds positive finite floats up to four or five decimal digits, which halves the work of
/// sorting many (gain: 1%), and sorts them.
inline void round_and_sort(std::vector<float>& values) {
  constexpr int kDigits = 2, kBits = 11, kDropped = 31 - kDigits * kBits;
  for (float& value : values)
    value = std::bit_cast<float>(std::bit_cast<std::uint32_t>(value) | ((1U << kDropped) - 1));
  if (values.size() < 1 << (kBits - 2)) return sort_floats(values);
  radix_sort<kDigits, kBits>(
      values, [](float value) { return std::bit_cast<std::uint32_t>(value) >> kDropped; });
}

/// Positions in the floats `keys`, largest first; ties keep their order.
template <typename Values>
Indices descending_order(const Values& keys) {
  Indices order = index_range(0, std::ssize(keys));
  radix_sort(order, [values = keys.data()](Index i) {
    return ~ordered_bits(std::bit_cast<std::uint32_t>(values[i] + 0.0F));
  });
  return order;
}

}  // namespace robcov
