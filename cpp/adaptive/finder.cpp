#include "adaptive/finder.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "adaptive/chance.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

// A group's rows seldom change after the third fit of its direction.
constexpr int kRefinements = 3;
// Until a group is detached, the tail's values are the targets, up to this many times its edge.
constexpr float kFarTarget = 4;
// A Gaussian tail has a gain of 1.12. With hardly more, a direction has nothing to refine.
constexpr double kLeastTailGain = 1.18;
// Rows times seeds. With more rows, the pursuit can do more of the work.
constexpr Index kSeedBudget = 6400;

/// Adds twice `row` to `sums`, and gives the place of the largest. Each sum becomes an integer of
/// the same order, with its place in the last bits, so that one vectorized maximum finds it.
Index add_and_find_largest(float* __restrict sums, const float* __restrict row, int size) {
  constexpr int kPlaces = 511;
  static_assert(GroupFinder::kMostGrownRows <= kPlaces);
  int largest = std::numeric_limits<int>::min();
  for (int i = 0; i < size; ++i) {
    const int bits = std::bit_cast<int>(sums[i] += 2 * row[i]);
    const int key = ((bits ^ (bits >> 31 & 0x7fffffff)) & ~kPlaces) | i;
    largest = key > largest ? key : largest;
  }
  return largest & kPlaces;
}

}  // namespace

GroupFinder::Look GroupFinder::look(const Projection& projection, const FloatVector& fitted,
                                    double blur, const Terms& terms) const {
  // The whitener is applied, which costs d^2, only once the line proves worth it.
  Group group{
      .values = projection.values, .fitted = fitted, .blur = blur, .freedom = bulk_.dimension()};
  const Line line = group.line(bulk_.kept());
  if (line.tail_gain() < kLeastTailGain) return {};
  const auto values = projection.values.array();
  Eigen::ArrayXf targets(values.size());
  const float center = line.center(), unit = 1 / line.edge();
  for (Index i = 0; i < values.size(); ++i) {
    const float u = (values(i) - center) * unit, size = std::abs(u);
    targets(i) = std::copysign(size > 1 ? (size < kFarTarget ? size : kFarTarget) : 0, u);
  }

  Look result;
  if (group.judge(line, bulk_.kept(), terms)) {
    const Interval& kept = group.cut.kept;
    if (group.cut.is_detached)
      targets = (values > kept.upper).cast<float>() - (values < kept.lower).cast<float>();
    group.direction = bulk_.whitener().times(projection.direction.cast<double>());
    group.offset = bulk_.origin().dot(group.direction);
    result.group = std::move(group);
  } else if (terms.crowding > 0) {
    Terms alone = terms;
    alone.crowding = 0;
    result.is_spared = group.judge(line, bulk_.kept(), alone) && group.cut.is_detached;
  }
  targets *= counts_;
  if (targets.abs().sum() == 0) return result;
  result.targets = (targets - targets.sum() / counts_.sum()) * counts_;
  return result;
}

std::vector<Group> GroupFinder::refine(std::vector<Projection> suspects, const Terms& terms,
                                       Executor& executor) {
  const Whitened& whitened = bulk_.whitened();
  const Index count = std::ssize(suspects), m = whitened.rows();
  const auto kept = static_cast<float>(whitened.members().size());
  const Eigen::ArrayXf leverage =
      bulk_.kept().select(((whitened.norms().array() + 1) / kept).min(0.99F), 0);
  std::vector<std::optional<Group>> best(count);
  std::vector<FloatVector> targets(count);
  std::vector<double> lengths(count);
  RowSet active = row_range(0, count);
  FloatMatrix directions, fitted;
  counts_ = bulk_.kept().cast<float>();

  for (int pass = 0; !active.empty(); ++pass) {
    FloatMatrix lanes(std::ssize(active), whitened.columns());
    for (Index lane = 0; lane < lanes.rows(); ++lane) {
      lanes.row(lane) = pass == 0 ? suspects[active[lane]].direction : directions.col(lane);
    }
    const FloatVector blurs = bulk_.blurs(lanes);
    executor.run(std::ssize(active), 200.0 * m * active.size(), [&](Index lane, int) {
      const Index k = active[lane];
      Projection& suspect = suspects[k];
      const FloatVector raw = pass == 0 ? suspect.values : fitted.col(lane);
      if (pass > 0) {
        suspect.direction = directions.col(lane);
        suspect.values = (raw.array() - leverage * targets[k].array()) / (1 - leverage);
      }
      Look seen = look(suspect, raw, blurs(lane), terms);
      if (pass > 0 && seen.is_spared) spared_ = true;
      const bool is_settled =
          seen.targets.size() == targets[k].size() && seen.targets == targets[k];
      targets[k] = is_settled ? FloatVector() : std::move(seen.targets);
      lengths[k] = targets[k].norm();
      // Only a least-squares fit tells exactly how much of a row's value is its own pull.
      if (pass > 0 && seen.group &&
          (!best[k] || seen.group->cut.is_detached || !best[k]->cut.is_detached)) {
        best[k] = std::move(seen.group);
      }
    });
    // Directions that have come to the same rows would stay together.
    RowSet going;
    for (const Index k : active) {
      const auto is_same = [&](Index other) {
        return std::abs(targets[other].dot(targets[k])) >=
               kSameCosine * lengths[other] * lengths[k];
      };
      if (targets[k].size() == 0) continue;
      if (std::none_of(going.begin(), going.end(), is_same)) going.push_back(k);
    }
    active = going;
    if (pass == kRefinements || active.empty()) break;
    // The least-squares fit of the targets, since Y^T Y is `kept` times the identity.
    FloatMatrix weights = FloatMatrix::Zero(m, round_up(std::ssize(active), 8));
    directions = whitened.combine(weights, executor, [&](Index first, Index size, Index) {
      for (Index lane = 0; lane < std::ssize(active); ++lane) {
        weights.col(lane).segment(first, size) = targets[active[lane]].segment(first, size);
      }
    }) / kept;
    whitened.project(directions, fitted, executor);
  }
  std::vector<Group> groups;
  for (std::optional<Group>& group : best) {
    if (group) groups.push_back(std::move(*group));
  }
  return groups;
}

std::vector<Projection> GroupFinder::grow(Executor& executor) const {
  const Whitened& whitened = bulk_.whitened();
  const RowSpan members = whitened.members();
  const Index n = std::ssize(members), largest = static_cast<Index>((1 - kCoreShare) * n);
  const FloatMatrix rows = whitened.matrix()(members, Eigen::placeholders::all);
  // For a group with indicator g of size k, 1 - 1 / gain = g^T H g / (k (1 - k / n)).
  const FloatMatrix hat = product<float>(rows, FloatMatrix(rows.transpose() / n), executor);
  const Eigen::ArrayXf own = hat.diagonal();
  const RowSet seeds = ranking(Eigen::ArrayXf(
      hat.array().square().square().rowwise().sum() / (own.square() + 1e-12F) - own.square()));

  Eigen::ArrayXf record = Eigen::ArrayXf::Zero(largest + 1);  // the largest g^T H g for each size
  std::vector<RowSet> paths(std::min(kSeedBudget / n, n));
  RowSet holder(largest + 1, 0);
  for (Index s = 0; s < std::ssize(paths); ++s) {
    Eigen::ArrayXf increase = own;
    float total = 0;
    for (Index size = 1, row = seeds[s]; size <= largest; ++size) {
      paths[s].push_back(row);
      total += increase(row);
      if (total > record(size)) std::tie(record(size), holder[size]) = std::pair(total, s);
      increase(row) = -1e30F;
      row = add_and_find_largest(increase.data(), &hat(row, 0), static_cast<int>(n));
    }
  }
  Index chosen = 0;
  double most = 0, log_subsets = std::log(n);
  for (Index size = 2; size <= largest; ++size) {
    log_subsets += std::log((n - size + 1.0) / size);
    const double gain = 1 / std::max(1 - record(size) / (size * (1 - 1.0 * size / n)), 1e-6);
    const double value = surprise(n, bulk_.dimension(), gain, log_subsets);
    if (value > most) std::tie(most, chosen) = std::pair(value, size);
  }
  if (chosen == 0) return {};
  Projection projection{FloatVector::Zero(rows.cols()), {}};
  for (const Index row : RowSpan(paths[holder[chosen]]).first(chosen))
    projection.direction += rows.row(row) / n;
  projection.values = whitened.matrix() * projection.direction;
  return {projection};
}

}  // namespace robcov
