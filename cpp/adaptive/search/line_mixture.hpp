#pragma once

#include <optional>

#include "linalg/intervals.hpp"
#include "linalg/packed_rows.hpp"

namespace robcov {

/// A Gaussian core and a Gaussian remainder along one direction.
struct LineMixture {
  FloatVector direction;
  /// Twice the log likelihood ratio over one Gaussian.
  double deviance;
  /// The root mean square of the remainder about the core's centre, in the core's deviations.
  double separation;
  /// From the core's centre to where the remainder is the likelier, on one side or both.
  Interval core;
  double variance_ratio;
};

/// Directions to start from, as rows. A remainder is sought on the positive side of each of the
/// first `one_sided`, and on both sides of the others.
struct MixtureStarts {
  FloatMatrix directions;
  Index one_sided;
};

/// A deviance that Gaussian rows hardly ever reach.
double chance_deviance(double rows, double dimension);

/// The likeliest mixture in whitened rows that is beyond chance, and whose remainder has at most
/// this share. It runs EM from all starts, and after each step turns the line to where its
/// remainder lies furthest out.
std::optional<LineMixture> fit_line_mixture(const PackedRows& rows, double dimension,
                                            MixtureStarts starts, double most_share,
                                            Executor& executor);

}  // namespace robcov
