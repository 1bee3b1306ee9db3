#pragma once

// Other laws that could have given the same rows. A remainder is no remainder if one of these fits
// as well.

#include "base/levels.hpp"
#include "linalg/intervals.hpp"

namespace robcov {

/// The log likelihood of the best-fitting Student's t for rows in `dimension` dimensions with these
/// squared lengths, or of the Gaussian if that is higher. It leaves out the factors of 2 pi.
double student_log_likelihood(const Levels& squares, double dimension);

/// Twice the log likelihood ratio, over the Gaussian, of the best Student, lognormal or gamma law.
double smooth_deviance(const Levels& values);

/// The same for a Gaussian majority with a narrow minority in its midst, as from a stuck sensor. It
/// is sought from the shorth of this share. Zero unless it lies within `core`.
double spike_deviance(const Levels& values, double share, Interval core);

}  // namespace robcov
