#pragma once

#include "adaptive/cuts/group.hpp"
#include "adaptive/search/whitened_bulk.hpp"

namespace robcov {

/// Turns candidates into groups. It is the paper's v_S step, repeated: take the rows that stand out
/// along a direction, turn the direction towards them by least squares, and test it again.
/// The test is the strict filter's, whichever is running: it follows a faint group further.
std::vector<Group> refit(const std::vector<Candidate>& candidates, const Bulk& bulk,
                         const WhitenedBulk& kept, Executor& executor);

}  // namespace robcov
