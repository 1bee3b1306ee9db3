#include "adaptive/finder.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace robcov {
namespace {

// A group's rows seldom change after the third fit of its direction.
constexpr int kRefinements = 3;
// A Gaussian tail has a gain of 1.12. With hardly more, a direction has nothing to refine.
constexpr double kLeastTailGain = 1.18;
// A fit has come to rest if it raises the tail's gain by less, or if its targets are this like the
// last. The first suspects are fitted in full anyway, since a diffuse group is closed in on slowly.
constexpr double kLeastProgress = 1.05, kSettledCosine = 0.95;
constexpr Index kPatientLanes = 2;

/// One suspect, on its way through the fits.
struct Lane {
  FloatVector direction;
  Targets targets{};  // that the direction was fitted to
  double gain = 0;    // of its tail
  float size = 0;     // of the direction
  bool goes_on = true;
  std::optional<Group> best{};

  /// Whether the two have come to the same rows, and so would stay together. Their directions tell,
  /// at far less cost, which pairs cannot have.
  bool has_met(const Lane& other) const {
    return std::abs(direction.dot(other.direction)) >= kSameCosine * size * other.size &&
           std::abs(targets.cosine(other.targets)) >= kSameCosine;
  }
};

}  // namespace

GroupFinder::Look GroupFinder::look(FloatSpan values, FloatSpan fitted, bool is_fit, double blur,
                                    const Terms& terms, bool is_last) const {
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
  if (is_last) return result;
  result.targets = result.group && group.cut.is_detached ? Targets::of_group(values, group.cut.kept)
                                                         : Targets::of_tail(values, line);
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
  const Index m = members_.count();
  Eigen::ArrayXf leverage(m), stretch(m);
  for (Index i = 0; i < m; ++i) {
    const float share = (members_.norms()(i) + 1) / m;
    leverage(i) = share < 0.99F ? share : 0.99F;
    stretch(i) = 1 / (1 - leverage(i));
  }
  std::vector<Lane> lanes;
  for (const Projection& suspect : suspects) lanes.push_back({suspect.direction});
  Indices active = index_range(0, std::ssize(lanes));
  FloatMatrix directions, fitted(lanes.size(), members_.width());  // one row an active lane

  const auto advance = [&](Index suspect, int pass, FloatSpan raw, double blur) {
    Lane& lane = lanes[suspect];
    Eigen::ArrayXf values;
    if (pass > 0) values = lane.targets.leave_out(raw, leverage, stretch);
    Look seen =
        look(pass > 0 ? span_of(values) : raw, raw, pass > 0, blur, terms, pass == kRefinements);
    const bool is_patient = suspect < kPatientLanes,
               is_detached = seen.group && seen.group->cut.is_detached,
               has_risen = seen.gain >= kLeastProgress * std::exchange(lane.gain, seen.gain);
    lane.goes_on =
        seen.targets.length() > 0 && (seen.group || lane.best || is_patient || has_risen);
    if (lane.goes_on && pass > 0) {
      lane.goes_on = is_patient || is_detached ? seen.targets != lane.targets
                                               : seen.targets.cosine(lane.targets) < kSettledCosine;
    }
    // Only a least-squares fit tells exactly how much of a row's value is its own pull.
    if (pass > 0 && seen.is_spared) spared_ = true;
    if (pass > 0 && seen.group && (is_detached || !lane.best || !lane.best->cut.is_detached)) {
      lane.best = std::move(seen.group);
      lane.best->direction = lane.direction.cast<double>();
      lane.best->values = values;
      lane.best->fitted = FloatVector::Map(raw.data(), m);
    }
    if (!lane.goes_on) return;
    lane.targets = std::move(seen.targets);
    lane.direction = lane.targets.fit(bulk_.whitened());
    lane.size = lane.direction.norm();
  };

  for (int pass = 0; !active.empty(); ++pass) {
    const Index count = std::ssize(active);
    directions.resize(count, members_.dimension());
    for (Index k = 0; k < count; ++k) directions.row(k) = lanes[active[k]].direction;
    if (pass > 0) members_.project(directions, fitted.topRows(count), executor);
    const FloatVector blurs = bulk_.blurs(directions, executor);
    executor.run(count, ((100.0 + directions.cols()) * m + 2e5) * count, [&](Index k, int) {
      const float* const raw = pass > 0 ? &fitted(k, 0) : suspects[k].values.data();
      advance(active[k], pass, FloatSpan(raw, m), blurs(k));
    });
    Indices going;
    for (const Index k : active) {
      const auto is_met = [&](Index other) { return lanes[k].has_met(lanes[other]); };
      if (lanes[k].goes_on && std::none_of(going.begin(), going.end(), is_met)) going.push_back(k);
    }
    active = std::move(going);
  }
  std::vector<Group> groups;
  for (Lane& lane : lanes) {
    if (lane.best) groups.push_back(std::move(*lane.best));
  }
  const double d = members_.dimension(), others = bulk_.kept().size() - m;
  executor.run(std::ssize(groups), 16 * (m + (others + d) * d) * groups.size(),
               [&](Index k, int) { complete(groups[k]); });
  return groups;
}

}  // namespace robcov
