#include "adaptive/finder.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace robcov {
namespace {

// A group's rows seldom change after the third fit of its direction.
constexpr int kRefinements = 3;
// Until a group is detached, the tail's values are the targets, up to this many times its edge.
constexpr float kFarTarget = 4;
// A Gaussian tail has a gain of 1.12. With hardly more, a direction has nothing to refine.
constexpr double kLeastTailGain = 1.18;
// A fit has come to rest if it raises the tail's gain by less, or if its targets are this like the
// last. The first suspects are fitted in full anyway, since a diffuse group is closed in on slowly.
constexpr double kLeastProgress = 1.05, kSettledCosine = 0.95;
constexpr Index kPatientLanes = 2;

using Span = Eigen::Array<float, kPanelWidth<float>, 1>;

/// How a lane's new targets compare with its last.
struct Change {
  float length, inner, distance;
};

/// Overwrites `targets` with the members' `next`, less their mean.
Change replace_targets(float* targets, const float* next, const Members& members) {
  const float* const presence = members.presence().data();
  Span sum = Span::Zero(), squares = sum, inner = sum, distance = sum;
  for (Index i = 0; i < members.width(); i += Span::SizeAtCompileTime) sum += Span::Map(next + i);
  const float mean = sum.sum() / members.count();
  for (Index i = 0; i < members.width(); i += Span::SizeAtCompileTime) {
    const Span old = Span::Map(targets + i),
               target = (Span::Map(next + i) - mean) * Span::Map(presence + i);
    squares += target * target;
    inner += target * old;
    distance += (target - old).abs();
    Span::Map(targets + i) = target;
  }
  return {std::sqrt(squares.sum()), inner.sum(), distance.sum()};
}

}  // namespace

GroupFinder::Look GroupFinder::look(FloatSpan values, FloatSpan fitted, bool is_fit, double blur,
                                    const Terms& terms, float* targets) const {
  const Index count = members_.count(), sample = bulk_.kept().size();
  const Tally tally(values, blur, std::min(core_size(sample), count));
  const Line line(tally, tally.center(), blur, sample);
  if (line.tail_gain() < kLeastTailGain) return {};

  Look result;
  result.gain = line.tail_gain();
  Group group{.blur = blur, .freedom = bulk_.dimension()};
  if (is_fit ? group.judge(line, values, fitted, terms)
             : group.has_valley(line, values, fitted, terms)) {
    result.group = group;
  } else if (is_fit && terms.crowding > 0 && !spared_) {
    Terms alone = terms;
    alone.crowding = 0;
    result.is_spared = group.has_valley(line, values, fitted, alone) && group.cut.is_detached;
  }
  if (result.group && group.cut.is_detached) {
    const auto [lower, upper] = group.cut.kept;
    for (Index i = 0; i < count; ++i)
      targets[i] = static_cast<float>((values[i] > upper) - (values[i] < lower));
  } else {
    const float center = line.center(), unit = 1 / line.edge();
    for (Index i = 0; i < count; ++i) {
      const float u = (values[i] - center) * unit, size = std::abs(u);
      targets[i] = std::copysign(size > 1 ? (size < kFarTarget ? size : kFarTarget) : 0, u);
    }
  }
  std::fill(targets + count, targets + members_.width(), 0.0F);
  result.has_targets = true;
  return result;
}

void GroupFinder::complete(Group& group) const {
  const Whitened& whitened = bulk_.whitened();
  const FloatVector direction = group.direction.cast<float>();
  FloatVector values(whitened.rows()), fitted(whitened.rows());
  for (Index i = 0, member = 0; i < whitened.rows(); ++i) {
    if (bulk_.kept()(i)) {
      values(i) = group.values(member);
      fitted(i) = group.fitted(member++);
    } else {
      values(i) = fitted(i) = whitened.matrix().row(i).dot(direction);
    }
  }
  group.values = std::move(values);
  group.fitted = std::move(fitted);
  group.direction = bulk_.whitener().times(group.direction);
  group.offset = bulk_.origin().dot(group.direction);
}

std::vector<Group> GroupFinder::refine(const std::vector<Projection>& suspects, const Terms& terms,
                                       Executor& executor) {
  if (suspects.empty()) return {};
  const Index count = std::ssize(suspects), m = members_.count(), width = members_.width();
  const Eigen::ArrayXf leverage = ((members_.norms() + 1) / m).min(0.99F) * members_.presence();
  const Eigen::ArrayXf stretch = 1 / (1 - leverage);
  std::vector<std::optional<Group>> best(count);
  // One row a lane. Lanes that end make room for those after them.
  RowSet active = row_range(0, count);
  FloatMatrix directions(count, members_.dimension()), fitted(count, width), targets(count, width);
  for (Index k = 0; k < count; ++k) directions.row(k) = suspects[k].direction;
  Mask goes_on(count);
  std::vector<double> gains(count);
  std::vector<float> lengths(count);  // of the targets
  const auto keep_lanes = [&] {
    const RowSet going = positions_of(goes_on.head(std::ssize(active)));
    const Index size = std::ssize(going);
    for (Index k = 0; k < size; ++k) {
      directions.row(k) = directions.row(going[k]);
      active[k] = active[going[k]];
    }
    active.resize(size);
    directions.conservativeResize(size, Eigen::NoChange);
    if (size == 0 || going.back() == size - 1) return size;
    members_.sweep(12.0 * size, executor, [&](Index first, Index part, Index) {
      for (Index k = 0; k < size; ++k) {
        if (k < going[k]) std::copy_n(&targets(going[k], first), part, &targets(k, first));
      }
    });
    return size;
  };

  for (int pass = 0;; ++pass) {
    const FloatVector blurs = bulk_.blurs(directions, executor);
    executor.run(std::ssize(active), (100.0 * m + 2e5) * active.size(), [&](Index lane, int) {
      const Index suspect = active[lane];
      const auto raw = fitted.row(lane).transpose().array();
      Eigen::ArrayXf values, next(width);
      if (pass > 0) values = (raw - leverage * targets.row(lane).transpose().array()) * stretch;
      const FloatSpan own = pass > 0 ? span_of(values) : span_of(suspects[suspect].values);
      Look seen = look(own.first(m), pass > 0 ? span_of(fitted.row(lane)).first(m) : own.first(m),
                       pass > 0, blurs(lane), terms, next.data());
      std::optional<Group>& held = best[suspect];
      const double before = std::exchange(gains[suspect], seen.gain);
      const bool is_patient = suspect < kPatientLanes;
      goes_on(lane) = seen.has_targets &&
                      (seen.group || held || is_patient || seen.gain >= kLeastProgress * before);
      if (goes_on(lane) && pass < kRefinements) {
        if (pass == 0) targets.row(lane).setZero();
        const Change change = replace_targets(&targets(lane, 0), next.data(), members_);
        const float last = std::exchange(lengths[suspect], change.length);
        const bool has_moved = is_patient || (seen.group && seen.group->cut.is_detached)
                                   ? change.distance > 0
                                   : change.inner < kSettledCosine * change.length * last;
        goes_on(lane) = change.length > 0 && (pass == 0 || has_moved);
      }
      // Only a least-squares fit tells exactly how much of a row's value is its own pull.
      if (pass == 0) return;
      if (seen.is_spared) spared_ = true;
      if (!seen.group || (held && held->cut.is_detached && !seen.group->cut.is_detached)) return;
      held = std::move(seen.group);
      held->direction = directions.row(lane).cast<double>();
      held->values = values;
      held->fitted = raw;
    });
    if (pass == kRefinements || keep_lanes() == 0) break;
    // The least-squares fit of the targets, since Y^T Y is m times the identity.
    directions = members_.combine(targets.topRows(std::ssize(active)), executor) / m;
    // Lanes that have come to the same rows would stay together. Their directions tell, at far less
    // cost, which pairs cannot have.
    const FloatVector sizes = directions.rowwise().norm();
    const auto are_alike = [](const FloatMatrix& rows, Index a, Index b, float both_lengths) {
      return std::abs(rows.row(a).dot(rows.row(b))) >= kSameCosine * both_lengths;
    };
    for (Index lane = 0; lane < directions.rows(); ++lane) {
      goes_on(lane) = true;
      for (Index other = 0; other < lane && goes_on(lane); ++other) {
        goes_on(lane) =
            !(goes_on(other) && are_alike(directions, lane, other, sizes(lane) * sizes(other)) &&
              are_alike(targets, lane, other, lengths[active[lane]] * lengths[active[other]]));
      }
    }
    const Index lanes = keep_lanes();
    members_.project(directions, fitted.topRows(lanes), executor);
  }
  std::vector<Group> groups;
  for (std::optional<Group>& group : best) {
    if (group) groups.push_back(std::move(*group));
  }
  const double d = members_.dimension(), others = bulk_.kept().size() - m;
  executor.run(std::ssize(groups), 16 * (m + (others + d) * d) * groups.size(),
               [&](Index k, int) { complete(groups[k]); });
  return groups;
}

}  // namespace robcov
