#pragma once

// Every number that steers a verdict of the adaptive method is here, or in the constants.hpp of a
// sub-layer. A word before each says where it comes from:
//
// - Law: it follows from a distribution.
// - Simulation: it was measured on Gaussian rows.
// - Trial: it was set by trying values on planted attacks and public tables. No theory backs it.
// - Choice: it defines a term, or is a convention.
// - Rounding: it keeps floating point in range, or clear of its errors.
//
// Those of effort trade time against thoroughness, and stand apart, at the end of each file.

#include "base/types.hpp"

namespace robcov {

// Choice. Only data made of hundreds of groups comes near it.
inline constexpr Index kMostRounds = 100;
// Choice. Data is called a mixture if groups take one row in this many, and that share of those is
// not in the largest.
inline constexpr Index kRowsPerMixtureRow = 3;
// Choice. Fewer distinct rows are the levels of discrete data, whose counts are all there is to
// learn from.
inline constexpr size_t kFewestDistinct = 10;
// Rounding. Correlations with a smaller eigenvalue are singular.
inline constexpr double kLeastEigenvalue = 1e-12;
// Rounding. The norm of a row that overflows, if float64 does not put it further out.
inline constexpr double kOverflowNorm = 2;
// Choice. A direction is a blend if a detached group's rows are this share of its own.
inline constexpr double kBlendedShare = 0.25;

}  // namespace robcov
