#pragma once

#include <array>
#include <cstdint>

namespace robcov {

/// Why a row was dropped. Stored results hold these numbers: never change one.
enum class Reason : std::uint8_t { Kept = 0, Norm = 1, Direction = 2, Missing = 3, Clipped = 4 };

using ReasonCounts = std::array<std::int64_t, 5>;

}  // namespace robcov
