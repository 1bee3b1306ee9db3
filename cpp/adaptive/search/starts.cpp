#include "adaptive/search/starts.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/search/constants.hpp"
#include "adaptive/search/principal_components.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

/// The places of up to `count` rows: most at random, and some of the longest. A group on both sides
/// of the centre leans no way, but is far commoner among those.
Indices block_of(const WhitenedBulk& kept, Index count, Random& random) {
  Indices places = random.choose(index_range(0, kept.count()), count);
  if (count >= kept.count()) return places;
  // Each is the longest of the rows that lie `step` apart.
  for (Index first = 0, step = count / kRowsPerLongRow; first < step; ++first) {
    Index longest = first;
    for (Index place = first; place < kept.count(); place += step)
      longest = kept.norms(place) > kept.norms(longest) ? place : longest;
    places[first] = longest;
  }
  std::sort(places.begin(), places.end());
  places.erase(std::unique(places.begin(), places.end()), places.end());
  return places;
}

}  // namespace

Indices order_by_inner_products(const Bulk& bulk, const WhitenedBulk& kept, Random& random,
                                Executor& executor) {
  const FloatMatrix& whitened = bulk.whitened().rows;
  const auto wanted = static_cast<Index>(kBlockFactor * std::sqrt(whitened.size()));
  const Indices places = block_of(kept, std::max(wanted, kBlockRows), random);
  Indices block(places.size());
  FloatVector scales(places.size());
  for (Index i = 0; i < scales.size(); ++i) {
    block[i] = kept.positions[places[i]];
    scales(i) = kept.weights(places[i]) / std::sqrt(kept.median_norm + 1);
  }
  // The largest products rule a sum of fourth powers. A row's own length is divided out.
  FloatVector sums = fourth_power_sums(whitened, block, scales, executor);
  for (Index i = 0; i < sums.size(); ++i) {
    const float length = kept.norms(places[i]) * scales(i) * scales(i) + kLeastLength;
    sums(i) /= length * length;
  }
  Indices order = descending_order(sums);
  for (Index& position : order) position = block[position];
  return order;
}

Starts choose_starts(const Bulk& bulk, const WhitenedBulk& kept, IndexSpan leading, Index count,
                     Index spread_count, Executor& executor) {
  const WhitenedSample& whitened = bulk.whitened();
  const Index d = whitened.rows.cols();
  Starts starts{FloatMatrix::Zero(count, d), Indices(count, -1)};
  Index next = 0;
  const auto add_directions = [&](const FloatMatrix& rows) {
    starts.directions.middleRows(next, rows.rows()) = rows;
    next += rows.rows();
  };
  const auto add_row = [&](Index place) {
    starts.directions.row(next) = whitened.rows.row(kept.positions[place]);
    starts.places[next++] = place;
  };

  add_directions(
      principal_components(bulk, std::min({kPrincipalStarts, d, count / kStartBlock}), executor));
  starts.weighted = next;
  starts.weights = kept.length_weights();
  add_directions(kept.packed.combine(starts.weights, executor));
  // The rows of a tight cluster are the shortest of all, since they inflate their own direction.
  add_row(std::min_element(kept.norms.data(), kept.norms.data() + kept.count()) -
          kept.norms.data());
  for (auto row = leading.begin(); row != leading.end() && next < count - spread_count; ++row) {
    if (!bulk.kept()(*row)) continue;
    add_row(std::lower_bound(kept.positions.begin(), kept.positions.end(), *row) -
            kept.positions.begin());
  }
  // One from each stretch of the canonical order, in which like rows lie close together.
  for (const Index place : spread_among(index_range(0, kept.count()), count - next)) add_row(place);
  return starts;
}

}  // namespace robcov
