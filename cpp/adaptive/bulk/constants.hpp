#pragma once

// Every number that steers the bulk. adaptive/constants.hpp explains the word before each.

#include "base/types.hpp"

namespace robcov {

// ---- Column profiles

// Trial. The jitter's deviation is this times the chance that two rows tie, in the column's scale,
// and at most 1. Neighbouring levels then have no valley between them.
inline constexpr double kJitter = 2.5;
// Choice. A column is tied once this many rows share its centre. Two may do so by accident.
inline constexpr Index kFewestTies = 3;
// Choice. Values this many times as far from the centre as all nearer ones are codes, and set no
// scale.
inline constexpr double kCodeRatio = 10;
// Choice. A share of the rows, or of a column's values, that is too small to stand for the others.
inline constexpr double kFew = 0.02;
// Choice. A centre may be a placeholder if the other values are this many of their interquartile
// ranges away, and have this many levels. _input/no_data.py has the strict test, which must ask
// more.
inline constexpr double kPlaceholderGap = 3;
inline constexpr Index kPlaceholderLevels = 10;
// Rounding. The error of a difference between stored values, in units of their precision.
inline constexpr double kRoundingErrors = 4;
// Rounding. A column that varies only in its last digits has at most this jitter, in its scale.
inline constexpr double kMostJitter = 10;
// Rounding. A column's scale and its inverse stay below this.
inline constexpr double kLargestScale = 1e300;

// ---- The metric

// Trial. Where rows are scarce, this much of each variance at most is added to it as a ridge.
inline constexpr double kMostRidge = 0.5;
// Rounding. The least ridge, relative to a variance: some hundred rounding errors of a Gram matrix.
// It grows by the second factor until the covariance can be factored.
inline constexpr double kLeastRidge = 1e-13, kRidgeGrowth = 10;
// Rounding. A jitter's variance up to this is that of floating point, and not of ties.
inline constexpr double kRoundingJitter = 1e-6;
// Choice. The first cut has no estimated metric, so its residual degrees of freedom are endless.
// Later ones have the second number at least, from which the F law has a mean.
inline constexpr double kEndlessDof = 1e9, kLeastResidualDof = 3;
// Rounding. 1 - leverage is never taken to be less.
inline constexpr float kLeastSlack = 1e-6F;
// Rounding. Added to the number of coordinates that share the error of whitening in float32.
inline constexpr Index kFloatLeeway = 20;
// Rounding. Products of two such squared norms still fit in float32.
inline constexpr float kLongestNorm = 1e18F;

// Trial. The gross filter starts from the rows within this many first cuts. If it searches no
// directions, it starts some hundreds of deviations out: a mixed bulk's groups then have a part in
// the metric, and codes or a ladder of wild rows do not.
inline constexpr double kGrossStart = 8, kMixedStart = 1e4;

// ---- Clumps

// Trial. A clump holds this share of the rows that are probed, and a tie's worth more.
inline constexpr double kClumpShare = 0.05;
// Law. Twice its squared radius holds at most this many times its rows. Where the density is
// smooth, in two dimensions or more, that factor is 2 or more.
inline constexpr double kClumpRim = 1.8;
// Trial. Twins are closer than two Gaussian rows at this normal score.
inline constexpr double kTwinScore = -3.5;

// ---- The score metric

// Trial, on labelled tables. Its ridge is this share of each variance. The second is for rounding.
inline constexpr double kScoreRidge = 0.4, kLeastScoreRidge = 1e-12;
// Trial, on labelled tables and close sensors. At this quantile of the kept rows, the distance in
// their own metric counts for the second number times the length in the score metric.
inline constexpr double kMatchedQuantile = 0.99, kNormWeight = 0.9;

// ---- Effort

// A column without ties is read from this many rows. That only sets a scale, so it may be rough.
inline constexpr Index kProfileRows = 127;
// Values of which this share are distinct lie on no grid, and are not read again in full.
inline constexpr double kMostlyDistinct = 0.9;
// The twins of this many rows are counted, among the second number.
inline constexpr Index kTwinProbes = 24, kTwinRows = 1000;
// Each pass of the norm filter unmasks the next rows of a ladder. What is left, the search finds.
inline constexpr int kMostPasses = 8;
// The filter has settled once no more than the first share of the rows move, and they change no
// variance by more than the second. A row that moves changes one by its squared distance, less
// the third number times the dimension, over the number of rows.
inline constexpr double kSettledShare = 0.01, kSettledChange = 0.05, kUsualDistance = 0.9;
// The moments are summed afresh if more than one row in this many comes or goes.
inline constexpr Index kRowsPerUpdate = 3;
// The metric is made in the rows' span from this many columns a row.
inline constexpr Index kWideRatio = 2;

}  // namespace robcov
