#pragma once

// The adaptive method's thresholds are here, or in the constants.hpp of a sub-layer. A number that
// belongs to a formula stands in that formula. A word before each says where it comes from:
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

// ---- The gate

// Trial. The strict filter's rows count as elliptical up to this normal score,
// and as not at all so from the second.
inline constexpr double kRegular = 1.25, kIrregular = 3.25;
// Trial. Oscillating signals are more symmetric than independent rows can be, and two groups make
// the rows flat. So a skewness or a kurtosis counts from these normal scores below zero.
inline constexpr double kTooSymmetric = 3, kTooFlat = 2;
// Trial. Tied columns are not elliptical, however symmetric. The score rises by this times the
// largest share of a column's variance that is jitter.
inline constexpr double kTiesWeight = 100;
// Choice. A proposal has no gap if over this share of its rows are in no detached group or clump.
inline constexpr double kLooseShare = 0.1;
// Trial. From this many rows, skewness along one line can be told from the rest, and pardoned.
inline constexpr Index kRowsToPardon = 500;
// Trial. Rows that trail off to one side raise the score by this times their share and the log of
// their variance. That fades by a factor of e with each so many rows, which then speak for
// themselves.
inline constexpr double kTrailWeight = 14, kTrailRows = 300;

// ---- Effort

// The skewness is that of this many principal components, in at most the second number of rows.
inline constexpr Index kGateComponents = 10, kGateRows = 3000;
// The gross filter's rows are tested for symmetry only if the strict one would drop this share.
inline constexpr double kLargeShare = 0.1;
// The strict filter is given up once a round leaves the score above this, and above the second
// number times what it was.
inline constexpr double kHopeless = 6, kLeastFall = 0.9;

}  // namespace robcov
