#pragma once

#include "adaptive/bulk/bulk.hpp"

namespace robcov {

/// Mardia's (1970) kurtosis of the kept rows, as a normal score.
double kurtosis_score(const Bulk& bulk);

/// Whether the kept rows could be Gaussian: by that, and by the lack of a clump.
bool looks_gaussian(const Bulk& bulk);

/// The `chosen` values less their median. Those below it come first.
Eigen::ArrayXf about_median(const FloatVector& values, const Mask& chosen);

/// Geary's (1935) ratio of the mean size of some deviations to their root mean square, as a normal
/// score. It is positive for short tails, and negative for a peak.
double shortness_score(const Eigen::ArrayXf& deviations);

}  // namespace robcov
