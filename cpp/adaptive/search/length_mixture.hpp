#pragma once

#include <optional>

#include "base/levels.hpp"

namespace robcov {

/// A Gaussian core, and a remainder with the same centre and shape that is wider.
struct LengthMixture {
  /// Twice the log likelihood ratio over one Gaussian, less what chance gives.
  double evidence;
  /// The squared length from which the remainder is the likelier.
  double boundary;
};

/// Twice the log likelihood ratio of the best Student's t over the Gaussian, for rows with these
/// squared lengths. A remainder is no remainder if that fits as well.
double student_deviance(const Levels& squares, double dimension);

/// From the squared lengths of whitened rows. Nothing unless it beats the Gaussian by more than
/// chance, or Student's t if it `has_rival`, and the remainder has at most this share.
std::optional<LengthMixture> fit_length_mixture(const Levels& squares, double dimension,
                                                double most_share, bool has_rival);

}  // namespace robcov
