#pragma once

#include "adaptive/bulk/whitened_sample.hpp"

namespace robcov {

/// The positions of kept rows that lie far closer together than Gaussian rows of
/// this dimension would, as those of a stuck logger or of a planted cluster do. Mostly there are
/// none.
Indices find_clump(const WhitenedSample& whitened, const Mask& kept, double dimension);

/// The chance that a kept row is all but a copy of a typical one. It is zero for independent rows,
/// and not for those that were resampled or smoothed.
double twin_chance(const WhitenedSample& whitened, IndexSpan kept, double dimension,
                   Executor& executor);

}  // namespace robcov
