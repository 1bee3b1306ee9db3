#pragma once

#include <algorithm>
#include <cmath>

#include "base/reason.hpp"
#include "linalg/quadratic_form.hpp"

namespace robcov {

/// Scores stop here, so that they stay finite and can be averaged.
inline constexpr double kHighestScore = 1e290;

struct Verdict {
  Reason reason;
  double score;
  int direction = -1;  // the first whose limits the row is beyond, whatever the reason
};

/// Keeps or drops a row x by itself. x is in the coordinates of a Rows whose centre is the bulk's.
struct RowRule {
  /// The row is too long if this exceeds 1.
  QuadraticForm norm;
  /// The row is in a group if, for some k, x . directions.row(k) is outside [lower(k), upper(k)].
  /// Directions have the scale of `norm`: the square of a projection is a part of it.
  Matrix directions;
  Vector lower, upper;
  /// The row has a stray if some x(j) is outside its column's fences. May be empty.
  Vector lower_fences, upper_fences;
  /// Gives the row's length, which its score rises with. If it is empty, the score is the norm.
  QuadraticForm score_metric;
  /// That length is at least this share of the row's norm.
  double norm_share = 0;

  /// Calls visit(name, field) on each. The names are those of RowRule in Python.
  template <typename Visit>
  void for_each_field(Visit visit) {
    visit("norm", norm);
    visit("directions", directions);
    visit("lower", lower);
    visit("upper", upper);
    visit("lower_fences", lower_fences);
    visit("upper_fences", upper_fences);
    visit("score_metric", score_metric);
    visit("norm_share", norm_share);
  }

  /// Whether the fields' sizes suit each other, and rows of `d` columns.
  bool fits(Index d) const {
    const auto suits = [d](Index size) { return size == 0 || size == d; };
    return norm.factor.rows() == d && suits(norm.diagonal.size()) && directions.cols() == d &&
           lower.size() == directions.rows() && upper.size() == lower.size() &&
           suits(lower_fences.size()) && upper_fences.size() == lower_fences.size() &&
           (score_metric.factor.cols() == 0 || score_metric.factor.rows() == d) &&
           suits(score_metric.diagonal.size());
  }
  bool has_score_metric() const { return score_metric.factor.size() > 0; }

  /// `square` is the row's value of `norm`.
  template <typename Projections>
  Reason reason(double square, const Projections& projections, bool has_stray) const {
    const double along = farthest_beyond(projections);
    if (along < 0)
      return !(square <= 1) ? Reason::Norm : has_stray ? Reason::Direction : Reason::Kept;
    // A wild row crosses most cuts by chance. The direction is the reason only if it explains the
    // row.
    square = square < kHighestScore ? square : kHighestScore;
    return square - along <= std::max(1.0, square / 2) ? Reason::Direction : Reason::Norm;
  }

  /// The score of a row with this verdict and length in the score metric: above 1 just for a
  /// rejected row. Rows that are too long mask each other in that length, so their norm counts too.
  double ranked_score(Reason why, double length, double square) const {
    square = square < kHighestScore ? square : kHighestScore;
    length = std::max(length, norm_share * square);
    if (why != Reason::Kept) length = std::sqrt(length * std::max(square, 1.0));
    length = length < kHighestScore ? length : kHighestScore;
    return why == Reason::Kept ? length / (1 + length) : 1 + std::max(length, 1e-9);
  }

  /// `length` is in the score metric.
  template <typename Projections>
  Verdict verdict(double square, double length, const Projections& projections,
                  bool has_stray) const {
    const Reason why = reason(square, projections, has_stray);
    const int direction = why == Reason::Kept ? -1 : first_beyond(projections);
    if (has_score_metric()) return {why, ranked_score(why, length, square), direction};
    return {why, square < kHighestScore ? square : kHighestScore, direction};
  }

  template <typename Projections>
  int first_beyond(const Projections& projections) const {
    for (int k = 0; k < lower.size(); ++k) {
      if (projections(k) < lower(k) || projections(k) > upper(k)) return k;
    }
    return -1;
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

}  // namespace robcov
