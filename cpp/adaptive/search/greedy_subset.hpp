#pragma once

#include "adaptive/search/whitened_bulk.hpp"

namespace robcov {

/// For small samples, where moments are too noisy to follow. It grows a subset from each of some
/// rows, always by the row that raises its variance ratio most. Gives the direction of the subset
/// that is least likely by chance, if any is unlikely at all.
std::vector<Candidate> greedy_subset(const Bulk& bulk, const WhitenedBulk& kept,
                                     Executor& executor);

}  // namespace robcov
