#include "adaptive/finder.hpp"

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
constexpr Index kMostSeeds = 64;

}  // namespace

GroupFinder::Look GroupFinder::look(const Projection& projection, const FloatVector& fitted,
                                    const Terms& terms) const {
  const RowSpan members = bulk_.whitened().members();
  const Vector direction = bulk_.whitener() * projection.direction.cast<double>();
  Group group{.direction = direction,
              .offset = bulk_.origin().dot(direction),
              .values = projection.values,
              .fitted = fitted,
              .blur = std::sqrt(direction.cwiseAbs2().dot(bulk_.ridge())),
              .freedom = bulk_.dimension()};
  const Line line = group.line(bulk_.kept());
  if (line.tail_gain() < kLeastTailGain) return {};
  const Eigen::ArrayXf values = projection.values(members);
  Eigen::ArrayXf targets = (values - line.center()) / line.edge();
  targets = (targets.abs() > 1).select(targets.min(kFarTarget).max(-kFarTarget), 0);

  Look result;
  if (group.judge(line, bulk_.kept(), terms)) {
    const Interval& kept = group.cut.kept;
    if (group.cut.is_detached)
      targets = (values > kept.upper).cast<float>() - (values < kept.lower).cast<float>();
    result.group = std::move(group);
  } else if (terms.crowding > 0) {
    Terms alone = terms;
    alone.crowding = 0;
    result.is_spared = group.judge(line, bulk_.kept(), alone) && group.cut.is_detached;
  }
  if ((targets == 0).all()) return result;
  result.targets.setZero(fitted.size());
  result.targets(members) = (targets - targets.mean()).matrix();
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
  RowSet active = row_range(0, count);
  FloatMatrix directions, fitted;

  for (int pass = 0; !active.empty(); ++pass) {
    executor.run(std::ssize(active), 500.0 * m * active.size(), [&](Index lane, int) {
      const Index k = active[lane];
      Projection& suspect = suspects[k];
      const FloatVector raw = pass == 0 ? suspect.values : fitted.col(lane);
      if (pass > 0) {
        suspect.direction = directions.col(lane);
        suspect.values = (raw.array() - leverage * targets[k].array()) / (1 - leverage);
      }
      Look seen = look(suspect, raw, terms);
      if (pass > 0 && seen.is_spared) spared_ = true;
      const bool is_settled =
          seen.targets.size() == targets[k].size() && seen.targets == targets[k];
      targets[k] = is_settled ? FloatVector() : std::move(seen.targets);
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
               kSameCosine * targets[other].norm() * targets[k].norm();
      };
      if (targets[k].size() == 0) continue;
      if (std::ranges::none_of(going, is_same)) going.push_back(k);
    }
    active = going;
    if (pass == kRefinements || active.empty()) break;
    // The least-squares fit of the targets, since Y^T Y is `kept` times the identity.
    FloatMatrix weights = FloatMatrix::Zero(m, round_up(std::ssize(active), 8));
    for (Index lane = 0; lane < std::ssize(active); ++lane)
      weights.col(lane) = targets[active[lane]];
    directions = whitened.combine(weights, executor) / kept;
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
  std::vector<RowSet> paths(std::min(kMostSeeds, n));
  RowSet holder(largest + 1, 0);
  for (Index s = 0; s < std::ssize(paths); ++s) {
    Eigen::ArrayXf increase = own;
    float total = 0;
    for (Index size = 1, row = seeds[s]; size <= largest; ++size, increase.maxCoeff(&row)) {
      paths[s].push_back(row);
      total += increase(row);
      increase += 2 * hat.row(row).transpose().array();
      increase(row) = -1e30F;
      if (total > record(size)) std::tie(record(size), holder[size]) = std::pair(total, s);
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
