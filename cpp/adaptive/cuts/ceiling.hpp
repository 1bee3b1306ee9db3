#pragma once

#include <optional>

#include "adaptive/cuts/cut.hpp"
#include "adaptive/cuts/line.hpp"

namespace robcov {

/// The promise of docs/adaptive.md: the least cut that brings the line under its ceiling, if it is
/// over. `height` is the ceiling for the fewest rows.
std::optional<Cut> ceiling_cut(const Line& line, double height, double dropped_share);

/// The cut that a line lacks only because so many rows have gone: if the kept rows were the whole
/// sample, it would be at twice its ceiling or more.
std::optional<Cut> unspared_cut(const Line& line, double height, double dropped_share);

}  // namespace robcov
