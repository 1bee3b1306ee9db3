#pragma once

// Every number that steers a cut. adaptive/constants.hpp explains the word before each.

#include <algorithm>
#include <cmath>

#include "base/types.hpp"

namespace robcov {

// ---- The core and the tail

// Choice. A core holds at least this share of the sample: a majority, with a little to spare.
inline constexpr double kCoreShare = 0.55;
// Choice. The strict filter's norm cut, and a remainder, need leave only this.
inline constexpr double kMajority = 0.51;
// Choice. A tail begins this many deviations out, as in the reweighting step of Rousseeuw and Leroy
// (1987). It holds 1.2% of a Gaussian.
inline constexpr double kEdge = 2.5;
// Choice. A gap lies before a value that is this many times as far out as the one before.
inline constexpr float kGapRatio = 2;

// ---- The ceiling

/// The variance ratio that is allowed to a share of the sample.
struct Ceiling {
  double height, pole, power;

  double at(double share) const {
    return height * std::pow(std::max(1 - share / pole, 0.0), -power);
  }
};
// Trial. The two ceilings of docs/adaptive.md.
inline constexpr Ceiling kGrossCeiling{2, 0.5, 3.5}, kStrictCeiling{1.5, 0.45, 2.3};
// Trial. The gross powers for a mixed bulk. With less, the land would go from a picture of a beach.
inline constexpr double kMixedPower = 15;
// Trial. Tails that are declared heavy have a gross ceiling this many times as high, under
// which a lognormal column with a log deviation of 1 stays whole.
inline constexpr double kHeavyRoom = 3;
// Trial. A column is seldom Gaussian, whatever the rest of the data is. Its gross ceiling is this
// many times as high, and its strict one higher by the second number. It answers to that of
// directions too, once the search comes to it.
inline constexpr double kGrossColumnFactor = 2.5, kStrictColumnRoom = 6.5;
// Choice. Few rows a dimension raise the ceiling, until the dimension is this share of the rows.
inline constexpr double kMostDimensionShare = 0.5;
// Trial. A cut goes this far below the ceiling, so that the next, slightly turned line needs none.
inline constexpr double kUndercut = 0.95;

// ---- Valleys

// Law. Below a tail index of 2 there is no variance. A valley is clearly below that.
inline constexpr double kValleyIndex = 1.5;
// Choice. Added to the root of a count, this bounds its Poisson mean from above: 3.4 deviations.
inline constexpr double kPoissonMargin = 1.7;
// Trial. Below this index a valley is all but empty, and the rows behind it are detached.
inline constexpr double kDetachedIndex = 0.1;
// Trial. A valley marks the rows behind it as foreign, so they go under lower ceilings.
inline constexpr Ceiling kGrossValley{1.5, 0.5, 3.5}, kStrictValley{1, 1, 6};
// Trial. The gross one's power rises by this times the share of the rows that have gone, or a table
// of many groups would lose one after another.
inline constexpr double kGonePower = 30;
// Trial. Skewed columns and heavy tails have shallow valleys of their own, so the ratio must be
// higher by a factor to the power of this times the valley's index.
inline constexpr double kShallowPower = 4;
// Trial. Strays go only while they are few.
inline constexpr Ceiling kStrayCeiling{1, 0.5, 10};
// Trial. Wild rows put a valley behind the tail of every column, which is no reason to cut the
// tail's end. So a column's valley must have this variance ratio.
inline constexpr double kLeastColumnRatio = 1.5;
// Trial. Long rows are long in few of the dimensions that a length averages over, so the power for
// a valley among the lengths is this much of the strict one. The second is for a detached group
// along a principal component: 40% of the rows then go from 4 deviations out.
inline constexpr double kLengthPowerShare = 0.5, kPrincipalPowerShare = 0.3;

// ---- Chance

// Choice. The chance that clean Gaussian data loses a row to one kind of cut.
inline constexpr double kFalseAlarm = 0.02;
// Trial. A few values of an ordinary tail can give n rows a variance ratio of exp(this / n).
inline constexpr double kChanceRows = 100;
// Trial. A direction can be fitted to set any few rows apart, so a cut must have this surprisal: a
// chance near 0.1%, since the bound is loose.
inline constexpr double kLeastSurprisal = 4.5;

// ---- The norm cut

// Choice. With fewer rows a column than this, rows are scarce.
inline constexpr double kRowsPerColumn = 3;
// Trial. Room for tails that are a little heavier than the inner rows suggest; and more, on the log
// scale, where rows are scarce, since each that goes then makes the others look longer.
inline constexpr double kMargin = 1.15, kScarceMargin = 0.65;
// Law. The log median of n distances, and their spread, are good to this many spreads over sqrt(n):
// some 1.5 standard errors.
inline constexpr double kQuantileError = 2;
// Trial. The log cut rises by this many times the spread that Gaussian rows would not have, which
// keeps every row of Student's t with 9 degrees of freedom, but by the second factor at most.
inline constexpr double kWidening = 10, kMostWidening = 30;
// Trial, on land covers and labelled tables. The least gross cut, in median squared distances.
inline constexpr double kGrossMedians = 6;
// Trial. The inner rows show nothing of the values that leave a column's ties. So the cut widens by
// this power of the factor by which jitter lengthens a row.
inline constexpr double kTiesPower = 3;
// Trial. A cut that is this many times the Gaussian one may lie in a natural tail.
inline constexpr double kTrimmingWidening = 1.5;
// Trial. Outliers that mask a third of the dimensions widen the spread too. Heaviness begins at
// this many times the Gaussian spread, which they cannot reach, and grows as this power to a limit.
inline constexpr double kHeavySpread = 1.6, kHeavyPower = 2.5, kMostHeaviness = 20;
// Choice. Copies of one row count as at most this share of the rows, or they would be the bulk.
inline constexpr double kMostTiedShare = 0.05;
// Rounding. The cut stays this share beyond a core, and keeps this share when jitter is taken off.
inline constexpr double kCutSlack = 1e-3;

// ---- Effort: these set how finely a line is read

// A tail is read in steps of this ratio.
inline constexpr double kTailStep = 1.15;
// Cores that leave out nearly as many rows say the same. Each that is tried leaves out one part in
// this many more than the last.
inline constexpr Index kCoreSteps = 32;
// Fewer values are sorted as quickly as they are counted on a grid.
inline constexpr size_t kFewestCounted = 129;
// A core spans some 55 bins if the grid was set well. With fewer than this, the values are sorted.
inline constexpr double kFewestCoreBins = 16;
// No line is finer, so that a mean square is never zero.
inline constexpr double kFinestResolution = 1e-18;

}  // namespace robcov
