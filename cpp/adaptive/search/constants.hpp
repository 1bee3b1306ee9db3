#pragma once

// Every number that steers the search. adaptive/constants.hpp explains the word before each.

#include "base/types.hpp"

namespace robcov {

// ---- What is plainly not Gaussian

// Trial. A skewness, an excess kurtosis and a fall in the mean size. A group that can be told from
// the bulk, and adds a sixth to its variance, reaches one of them.
inline constexpr float kPlainSkewness = 0.5F, kPlainKurtosis = 0.8F, kPlainPeakedness = 0.05F;
// Law. The tail of a Gaussian has a variance ratio of 1.12. With hardly more, there is none to
// refit.
inline constexpr double kLeastTailRatio = 1.18;

// ---- Columns

// Trial. Whatever a column could be cut for gives it this departure, or else, as two halves do, a
// kurtosis below the second number. No other column is sorted, unless it may have a stray.
inline constexpr float kColumnDeparture = 2, kFlatKurtosis = 2;
// Trial. Where the rows, or most columns, have heavy tails, strays begin further out by up to this.
inline constexpr double kMostHeavyStray = 2;
// Trial. Unless values are Gaussian, their variance is worth this share of its degrees of freedom.
inline constexpr double kDofShare = 0.5;
// Rounding. The fences of a fixed column, relative to its value.
inline constexpr double kFixedFence = 1e-15;
// Rounding. A scaled value is clamped here, so that its square fits in float32.
inline constexpr float kLargestValue = 1e18F;

// ---- FastICA

// Trial. Values are clipped to this many deviations, so that a group outweighs a few far rows. A
// response is clipped to as many times the edge of its tail.
inline constexpr float kClip = 4;
// Choice. A row is shortened once its squared norm exceeds the median by this: a coordinate at 4
// deviations. For the start that seeks long rows, norms stop at twice the median plus the second.
inline constexpr float kFreeExcess = 16, kStartExcess = 25;
// Trial. A step keeps this share of the old direction, or a tight cluster would make it oscillate.
inline constexpr float kDamping = 0.5F;
// Trial. One component in this many seeks a small mean size.
inline constexpr Index kComponentsPerNegative = 8;
// Trial. A row also moves a component through those that were taken off it. With fewer rows a
// dimension, that makes Gaussian rows look odd. With more it is ignored. Gain: 7%.
inline constexpr Index kAmpleRowsPerDimension = 5;
// Trial. Directions, or responses, with this cosine are the same.
inline constexpr float kSameCosine = 0.92F;
// Choice. If less of a component than this is left by the others, they set it, and not its rows.
inline constexpr float kLeastOwnLength = 0.5F;
// Rounding. Below these, a direction, what the others leave of it, and a variance are zero.
inline constexpr float kZeroLength = 1e-20F, kZeroResidual = 1e-4F, kZeroVariance = 1e-12F;
// Rounding. A row's leverage is never taken to be more, and its squared length never less.
inline constexpr float kMostLeverage = 0.99F, kLeastLength = 1e-6F;

// ---- A Gaussian core and a remainder

// Simulation. Among n Gaussian rows in d dimensions, the deviance of a line's mixture is under
// a + d (b + c d / n) over 99 times in 100.
inline constexpr double kChanceDeviance[] = {13, 2.6, 6};
// Law. A mixture must beat Student's t by this deviance: the 95th percentile of
// chi-square with 2 degrees of freedom.
inline constexpr double kRivalMargin = 6;
// Choice. That rival's degrees of freedom. A law between two of them fits one.
inline constexpr double kRivalDofs[] = {2, 3, 4, 6, 9, 15, 30};
// Choice. A remainder on a line has a root mean square of this many of the core's deviations, and
// none of it within the second number goes.
inline constexpr float kLeastSeparation = 2.8F, kLeastRemainderDistance = 2;
// Trial. One that lies all around has this many times the core's variance. Two Gaussians that are
// more alike can pass for Student's t.
inline constexpr double kLeastWidening = 2.5;
// Choice. A remainder's variance is at least this share of the core's, or the likelihood would have
// no maximum (Hathaway, 1985).
inline constexpr float kLeastRemainderVariance = 0.25F;
// Trial. Rows look Gaussian below this normal score of their kurtosis.
inline constexpr double kMostKurtosisScore = 3.5;

// ---- Effort: all by trial, as the least that finds planted groups as often

// A search of a usual or a light effort: its starts, and how many of the
// components that it refits each time it looks. A thorough one has this many starts.
struct Effort {
  Index starts, candidates;
};
inline constexpr Effort kUsualEffort{12, 8}, kLightEffort{8, 4};
inline constexpr Index kManyStarts = 64;
// In few columns with many rows each, some start is near any direction, and a light search will do.
inline constexpr Index kFewColumns = 12, kAmpleRowsPerColumn = 60;
// No search can tell a group from chance in fewer rows.
inline constexpr Index kFewestSearchedRows = 8;
// A search looks for groups at its start, after the early steps, and at its end. Components that
// the data's own shapes have not taken wander for a while before a faint group catches one.
inline constexpr int kEarlySteps = 3, kFewestFreeSteps = 7, kMostSteps = 9;
// If more of the components than this are not Gaussian, a group may have got none.
inline constexpr double kSaturated = 0.5;
// Dropping a group moves few of a thorough search's components, and those not far.
inline constexpr int kResumedSteps = 2;
// Starts come in blocks of this many, of which one at most is a principal component.
inline constexpr Index kStartBlock = 4;
// Starts from principal components. One need only lean towards a group, so it takes few steps.
inline constexpr Index kPrincipalStarts = 3;
inline constexpr int kSubspaceSteps = 8;
// The median norm is that of this many rows.
inline constexpr Index kMedianRows = 128;
// Inner products are taken in a block of this many times sqrt(rows * columns) rows, which costs
// about as much as whitening the sample.
inline constexpr double kBlockFactor = 0.75;
// One in so many of those rows is among the longest, and the others are drawn at random.
inline constexpr Index kRowsPerLongRow = 4;
// Groups are sought along this many principal components; and with fewer rows a column than
// the second number, at a slant to them too, and before any other cut.
inline constexpr Index kPrincipalLines = 4, kSlantRowsPerColumn = 20;
// A remainder is sought on lines only if at most this many directions are not Gaussian, and from
// the second number of rows, or kAmpleRowsPerColumn if that is more.
inline constexpr Index kMostLeads = 6, kMixtureRows = 1000;
// EM starts with this share of the rows as the remainder, and takes stages of a few steps each.
inline constexpr double kFirstShare = 0.2;
inline constexpr int kEmStages = 5, kStageSteps = 4;
// A group's rows seldom change after this many refits of its direction.
inline constexpr int kMostRefits = 3;
// Refitting ends sooner if it raises the tail's variance ratio by less than the first factor, or
// the response has this cosine with the last. A diffuse group is closed in on slowly, so the first
// few candidates go on anyway. Gain: 5%.
inline constexpr double kLeastProgress = 1.05, kSettledCosine = 0.95;
inline constexpr Index kPatientCandidates = 2;
// Subsets are grown greedily in samples of up to this many rows, from this many seeds over the
// rows.
inline constexpr Index kMostGreedyRows = 300, kSeedBudget = 6400;

}  // namespace robcov
