#pragma once

#include "base/reason.hpp"
#include "linalg/passes.hpp"

namespace robcov {

/// Scores stop here, so that they stay finite and can be averaged.
inline constexpr double kHighestScore = 1e290;

struct Verdict {
  Reason reason;
  double score;
};

/// Judges a row x by itself, in the coordinates of a Rows whose centre is the bulk's.
struct Rule {
  /// The row is too long if |x whitener|^2 > 1.
  Matrix whitener;
  /// The row is in a group if, for some k, x . directions.row(k) is outside [lower(k), upper(k)].
  /// Directions have the whitener's scale: the square of a projection is a part of that norm.
  Matrix directions;
  Vector lower, upper;
  /// A row's plain length, the sum of x_j^2 * column_weights(j), helps to rank the kept rows. In
  /// real data, odd rows tend to lie along the wide axes that the whitener plays down.
  Vector column_weights;

  /// The score is the squared norm, plus 1 in a group. For a kept row, the plain length moves it
  /// part of the way to 1. So it exceeds 1 just for rejected rows.
  template <typename Projections>
  Verdict verdict(double norm, double plain, const Projections& projections) const {
    double along = -1;
    for (Index k = 0; k < lower.size(); ++k) {
      const double value = projections(k);
      if (value < lower(k) || value > upper(k)) along = std::max(along, value * value);
    }
    norm = norm < kHighestScore ? norm : kHighestScore;
    if (along < 0 && norm <= 1) return {Reason::Kept, (norm + plain) / (1 + plain)};
    if (along < 0) return {Reason::Norm, norm};
    // A wild row crosses most cuts by chance. The direction is the reason only if it explains the
    // row.
    return {norm - along <= std::max(1.0, norm / 2) ? Reason::Direction : Reason::Norm, norm + 1};
  }
};

/// Whether float32 can apply this whitener to rows of size near 1 and get norms right to 0.01%.
bool suits_float32(const Matrix& whitener);

/// |x whitener|^2 for one finite row of any size, up to kHighestScore.
double careful_norm(const Rows& rows, Index row, const Matrix& whitener);

/// Where `judge` writes. A null pointer skips that output.
struct Verdicts {
  Reason* reasons = nullptr;  // by row number
  double* scores = nullptr;   // by row number; 0 for a row that is not finite
  Moments* kept = nullptr;
};

/// Judges all rows but `skipped` in one pass, in memory that does not grow with their number.
/// Returns the count of each Reason.
ReasonCounts judge(const Rows& rows, RowSpan skipped, const Rule& rule, const Verdicts& verdicts,
                   Executor& executor);

}  // namespace robcov
