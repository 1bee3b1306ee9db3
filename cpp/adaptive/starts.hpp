#pragma once

#include "adaptive/bulk.hpp"
#include "adaptive/members.hpp"

namespace robcov {

/// Directions to search from, as rows in whitened coordinates.
struct Starts {
  FloatMatrix directions;
  // What the Members put into the directions, so that it can be taken out again:
  /// The place of the member that each is, or -1.
  Indices places;
  /// The one that is a weighted sum of them all, and its weights.
  Index weighted = 0;
  FloatMatrix weights{};
};

/// Kept rows by how large their inner products with other rows are, largest first. The pairs
/// come from one random block: a group falls into every block, so the cost need not be quadratic.
Indices rank_by_inner_products(const Whitened& whitened, Random& random, Executor& executor);

/// `count` directions that a group is likely to lie near: that of the `far` rows, the leading
/// principal components, the side on which rows are long, and the `anchors` that are still kept.
Starts choose_starts(const Bulk& bulk, const Members& packed, const Mask& far,
                     const Indices& anchors, Index count, bool thorough, Random& random,
                     Executor& executor);

}  // namespace robcov
