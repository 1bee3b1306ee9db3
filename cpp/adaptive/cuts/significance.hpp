#pragma once

#include "adaptive/cuts/cut.hpp"

namespace robcov {

/// The kept rows' values along a line. In a column the two are the same.
struct LineValues {
  /// Each without its row's own part in the direction: in many dimensions, any row stands out along
  /// a direction that was fitted to it.
  FloatSpan left_out;
  FloatSpan fitted;
  double resolution;
};

/// How many lines there were to choose from: this many, each fitted in a space of this dimension.
struct Multiplicity {
  double lines = 1, dimension = 1;
};

/// Whether Gaussian rows would hardly ever give the evidence for this cut.
bool is_significant(const Cut& cut, const LineValues& values, Multiplicity tried);

}  // namespace robcov
