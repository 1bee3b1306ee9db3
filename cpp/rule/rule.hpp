#pragma once

#include <cmath>

#include "base/reason.hpp"
#include "linalg/passes.hpp"

namespace robcov {

/// Scores stop here, so that they stay finite and can be averaged.
inline constexpr double kHighestScore = 1e290;

struct Verdict {
  Reason reason;
  double score;
};

/// The score of a row with this verdict and ranking length: above 1 just for a rejected row. Rows
/// that are too long mask each other in that length, so their norm counts too.
inline double ranked_score(Reason reason, double length, double norm) {
  if (reason != Reason::Kept) length = std::sqrt(length * std::clamp(norm, 1.0, kHighestScore));
  length = length < kHighestScore ? length : kHighestScore;
  return reason == Reason::Kept ? length / (1 + length) : 1 + std::max(length, 1e-9);
}

/// Judges a row x by itself, in the coordinates of a Rows whose centre is the bulk's.
struct Rule {
  /// The row is too long if |x whitener|^2 > 1.
  Matrix whitener;
  /// The row is in a group if, for some k, x . directions.row(k) is outside [lower(k), upper(k)].
  /// Directions have the whitener's scale: the square of a projection is a part of that norm.
  Matrix directions;
  Vector lower, upper;
  /// The row has a stray if some x(j) is outside [column_lower(j), column_upper(j)]. May be empty.
  Vector column_lower, column_upper;
  /// The row's ranking length is |x ranker|^2.
  Matrix ranker;
  /// A rule without a ranker (the exact method's, or one stored in format 1) scores by its norm,
  /// and by a plain length: the sum of x_j^2 * column_weights(j). May be empty.
  Vector column_weights;
  /// If these are not empty, a squared length is |x * diagonal|^2 less the one above.
  Vector whitener_diagonal{}, ranker_diagonal{};

  template <typename Projections>
  Reason reason(double norm, const Projections& projections, bool has_stray) const {
    const double along = farthest_beyond(projections);
    if (along < 0)
      return !(norm <= 1) ? Reason::Norm : has_stray ? Reason::Direction : Reason::Kept;
    // A wild row crosses most cuts by chance. The direction is the reason only if it explains the
    // row.
    norm = norm < kHighestScore ? norm : kHighestScore;
    return norm - along <= std::max(1.0, norm / 2) ? Reason::Direction : Reason::Norm;
  }

  /// `length` is the ranking length or, without a ranker, the plain one. The score is then the
  /// norm, plus 1 in a group; for a kept row, the plain length moves it part of the way to 1.
  template <typename Projections>
  Verdict verdict(double norm, double length, const Projections& projections,
                  bool has_stray) const {
    const Reason why = reason(norm, projections, has_stray);
    if (ranker.size() > 0) return {why, ranked_score(why, length, norm)};
    norm = norm < kHighestScore ? norm : kHighestScore;
    if (why == Reason::Kept) return {why, (norm + length) / (1 + length)};
    return {why, norm + (has_stray || farthest_beyond(projections) >= 0)};
  }

  /// The largest squared projection that is outside its interval, or -1.
  template <typename Projections>
  double farthest_beyond(const Projections& projections) const {
    double along = -1;
    for (Index k = 0; k < lower.size(); ++k) {
      const double value = projections(k);
      if (value < lower(k) || value > upper(k)) along = std::max(along, value * value);
    }
    return along;
  }
};

/// Whether float32 can apply this whitener to rows of size near 1 and get norms right to 0.01%.
bool suits_float32(double whitener_norm);

/// A squared length, as in Rule, for one finite row of any size, up to kHighestScore.
double careful_norm(const Rows& rows, Index row, const Matrix& whitener, const Vector& diagonal);

/// Where `judge` writes. A null pointer skips that output.
struct Verdicts {
  Reason* reasons = nullptr;  // by row number
  double* scores = nullptr;   // by row number; 0 for a row that is not finite
  Moments* kept = nullptr;
};

/// Judges all rows but `skipped` in one pass, in memory that does not grow with their number.
/// Returns the count of each Reason. `stretch`, if given, multiplies each row's squared lengths.
ReasonCounts judge(const Rows& rows, RowSpan skipped, const Rule& rule, const Verdicts& verdicts,
                   Executor& executor, const double* stretch = nullptr);

}  // namespace robcov
