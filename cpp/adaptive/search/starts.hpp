#pragma once

#include "adaptive/search/whitened_bulk.hpp"
#include "base/random.hpp"

namespace robcov {

/// Directions to search from, as rows in whitened coordinates, and each kept row's part in them.
struct Starts {
  FloatMatrix directions;
  /// The place of the row that each is, or -1.
  Indices places;
  /// The one that is a weighted sum of all rows, and its weights.
  Index weighted = 0;
  FloatMatrix weights{};
};

/// Positions of kept rows by how large their inner products with other rows are, largest first: the
/// paper's S. The pairs come from one block, chosen mostly at random. A group falls into every
/// block, so the cost need not be quadratic.
Indices order_by_inner_products(const Bulk& bulk, const WhitenedBulk& kept, Random& random,
                                Executor& executor);

/// `count` directions that a group is likely to lie near: the leading principal components, the
/// side on which rows are long, the shortest row, and those
/// `leading` rows that are still kept. The last `spread_count` are rows from all over, where
/// there is room.
Starts choose_starts(const Bulk& bulk, const WhitenedBulk& kept, IndexSpan leading, Index count,
                     Index spread_count, Executor& executor);

}  // namespace robcov
