#pragma once

#include <optional>

#include "adaptive/cuts/cut.hpp"
#include "adaptive/cuts/line.hpp"

namespace robcov {

/// The promise of docs/adaptive.md: the least cut that brings the line under its ceiling, if it is
/// over. Beyond the rows that have gone already, the ceiling is `room` higher.
std::optional<Cut> ceiling_cut(const Line& line, Ceiling ceiling, double room = 0);

}  // namespace robcov
