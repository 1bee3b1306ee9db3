#include "adaptive/learn.hpp"

#include <cmath>

#include "adaptive/search.hpp"
#include "base/sort.hpp"
#include "linalg/scaling.hpp"

namespace robcov {
namespace {

constexpr int kMostRounds = 24;
// The data is a mixture, not a bulk with contamination, once groups hold this share of the rows,
constexpr double kMixtureShare = 0.45;
// or once several groups that are not even detached bring the total to this share.
constexpr double kAttachedMixtureShare = 0.25;
constexpr int kAttachedMixtureGroups = 3;
// In a mixture a group must lie this many deviations out, and do this much harm.
constexpr double kMixtureSeparation = 6, kMixtureGain = 2;
// The limits on an attached group's width and share, for it to count in irregular data.
constexpr double kWidestSource = 2, kLargestSource = 0.1;
// The weight of the plain length in a score, beside the Mahalanobis distance.
constexpr double kPlainWeight = 0.5;
// The share of a mixture that may go, beside its worst group.
constexpr double kMixtureAllowance = 0.12;

// A group that adds less than this share of its rows is an earlier one over again.
constexpr double kLeastNovelty = 0.05;

double share_of(const Mask& part, const Mask& whole) {
  return (part && whole).count() / static_cast<double>(std::max<Index>(whole.count(), 1));
}

/// The groups that are dropped, and their rows by position.
struct Expulsion {
  std::vector<Group> groups;
  Mask rows;

  explicit Expulsion(Index size) : rows(Mask::Zero(size)) {}

  /// The share of the group's kept rows that are in no earlier group.
  double novelty(const Group& group, const Mask& kept) const {
    return share_of(!rows, group.rows() && kept);
  }

  Index attached() const {
    return std::ranges::count(groups, false, [](const Group& g) { return g.split.is_detached; });
  }

  void add(Group group) {
    rows = rows || group.rows();
    groups.push_back(std::move(group));
  }
};

/// Whether a group is evidence even in irregular data, where long tails make shallow valleys. A
/// tail is wide; a foreign source is about as narrow as the bulk.
bool is_distinct(const Group& group) {
  const Split& split = group.split;
  return split.is_detached ||
         (split.width <= kWidestSource && split.separation >= kMixtureSeparation &&
          split.size <= kLargestSource * group.values.size());
}

Expulsion distinct_only(Expulsion all) {
  Expulsion distinct(all.rows.size());
  for (Group& group : all.groups) {
    if (is_distinct(group)) distinct.add(std::move(group));
  }
  return distinct;
}

bool looks_like_mixture(const Expulsion& found, const Mask& plausible) {
  const double share = share_of(found.rows, plausible);
  return share > kMixtureShare ||
         (found.attached() >= kAttachedMixtureGroups && share > kAttachedMixtureShare);
}

/// In a mixture, being a group is no evidence, and dropping every group would leave an arbitrary
/// remnant. Only distinct groups go: the worst one, then the smallest and most compact ones, which
/// are the cheapest to lose and look most like one foreign source.
Expulsion choose_in_mixture(std::vector<Group> groups, const Mask& kept) {
  std::erase_if(groups, [](const Group& group) {
    const Split& split = group.split;
    return !is_distinct(group) || split.separation < kMixtureSeparation ||
           split.gain < kMixtureGain;
  });
  Expulsion chosen(kept.size());
  if (groups.empty()) return chosen;
  std::vector<double> priority;
  for (const Group& group : groups) {
    priority.push_back(-share_of(group.rows(), kept) * std::max(group.split.width, 1.0));
  }
  const auto worst =
      std::ranges::max_element(groups, {}, [](const Group& g) { return g.split.gain; });
  priority[worst - groups.begin()] = kInfinity;
  const double limit = share_of(worst->rows(), kept) + kMixtureAllowance;
  for (const Index k : ranking(priority)) {
    if (share_of(chosen.rows, kept) > limit) break;
    if (chosen.novelty(groups[k], kept) > kLeastNovelty &&
        share_of(chosen.rows || groups[k].rows(), kept) <= kMixtureShare) {
      chosen.add(std::move(groups[k]));
    }
  }
  return chosen;
}

AdaptiveRound describe(const Bulk& bulk, const Expulsion& dropped, size_t earlier_groups) {
  AdaptiveRound round{(!bulk.kept() && !dropped.rows).count(),
                      (bulk.kept() && dropped.rows).count(),
                      static_cast<Index>(dropped.groups.size() - earlier_groups)};
  for (const Group& group : std::span(dropped.groups).subspan(earlier_groups)) {
    round.top_gain = std::max(round.top_gain, group.split.gain);
  }
  return round;
}

/// Writes down the rule that the bulk and the groups amount to, and the sample's verdicts.
void conclude(const Bulk& bulk, const std::vector<Group>& groups, AdaptiveOutcome& outcome,
              Executor& executor) {
  const Rows &scaled = bulk.columns().rows, &centered = bulk.centered();
  const Vector origin = (centered.center - scaled.center).cwiseProduct(scaled.multiplier);
  const Index m = std::ssize(bulk.sample()), count = std::ssize(groups);
  outcome.center = centered.center;
  outcome.multiplier = centered.multiplier;
  outcome.norm_cut = bulk.cut();
  outcome.kept = bulk.kept_moments();
  outcome.kept.move_origin(origin);

  Rule& rule = outcome.rule;
  rule = {bulk.whitener() / std::sqrt(bulk.cut()),
          Matrix(count, scaled.columns),
          Vector(count),
          Vector(count),
          {}};
  rule.column_weights = bulk.columns().varies.select(
      kPlainWeight / bulk.cut() / (bulk.covariance().diagonal() + bulk.ridge()).array(), 0);
  const Eigen::RowVectorXf weights = rule.column_weights.transpose().cast<float>();
  FloatVector plain(m);
  for_each_block<float>(centered, bulk.sample(), 3, executor,
                        [&](Index first, const View<float>& block, int) {
                          for (Index i = 0; i < block.rows(); ++i)
                            plain(first + i) = block.row(i).cwiseAbs2().dot(weights);
                        });
  Matrix projections(m, count);
  for (Index k = 0; k < count; ++k) {
    const Group& group = groups[k];
    const Vector& direction = group.direction;
    const double variance =
        direction.dot(bulk.covariance() * direction) + direction.cwiseAbs2().dot(bulk.ridge());
    const double unit = 1 / std::sqrt(variance * bulk.cut()),
                 shift = group.offset - origin.dot(direction);
    rule.directions.row(k) = direction * unit;
    rule.lower(k) = (group.split.lower + shift) * unit;
    rule.upper(k) = (group.split.upper + shift) * unit;
    projections.col(k) = (group.values.cast<double>().array() + shift) * unit;
  }
  outcome.reasons.resize(m);
  outcome.scores.resize(m);
  for (Index i = 0; i < m; ++i) {
    double norm = bulk.distances()(i) / bulk.cut();
    if (!std::isfinite(norm))
      norm = std::max(careful_norm(centered, bulk.sample()[i], rule.whitener), 2.0);
    const Verdict verdict = rule.verdict(norm, plain(i), projections.row(i));
    // The sums follow the bulk, so it has the last word on a row that rounding puts on a cut.
    const bool agree = bulk.kept()(i) == (verdict.reason == Reason::Kept);
    outcome.reasons[i] = agree ? verdict.reason : bulk.kept()(i) ? Reason::Kept : Reason::Direction;
    outcome.scores(i) = agree ? verdict.score : bulk.kept()(i) ? std::min(norm, 1.0) : norm + 1;
  }
}

AdaptiveOutcome learn_in(const Columns& columns, RowSpan sample, Index population, Random& random,
                         Executor& executor) {
  Bulk bulk(columns, sample, population, executor);
  GroupSearch search(bulk, random);
  Expulsion dropped(std::ssize(sample));
  AdaptiveOutcome outcome;

  bulk.filter(dropped.rows, executor);
  const Mask plausible = bulk.kept();
  while (!outcome.converged && std::ssize(outcome.rounds) < kMostRounds) {
    size_t earlier = dropped.groups.size();
    for (Group& group : search.quick(dropped.rows, executor)) {
      // What is left of a group that overlaps another is judged afresh in the next round.
      if (dropped.novelty(group, bulk.kept()) > 0.5) dropped.add(std::move(group));
    }
    outcome.is_mixture = looks_like_mixture(dropped, plausible);
    if (outcome.is_mixture) {
      const Mask none = Mask::Zero(plausible.size());
      if (earlier > 0) {
        bulk.keep(plausible, executor);
        bulk.filter(none, executor);
      }
      std::vector<Group> groups = search.thorough(none, executor);
      std::ranges::move(dropped.groups, std::back_inserter(groups));
      dropped = choose_in_mixture(std::move(groups), bulk.kept());
      earlier = 0;
    }
    outcome.rounds.push_back(describe(bulk, dropped, earlier));
    outcome.converged = dropped.groups.size() == earlier || outcome.is_mixture;
    if (dropped.groups.size() > earlier) bulk.filter(dropped.rows, executor);
  }
  // Attached groups must explain the data. If it is as irregular without them, they were part of
  // it.
  if (search.is_irregular() && dropped.attached() > 0) {
    dropped = distinct_only(std::move(dropped));
    bulk.keep(plausible, executor);
    bulk.filter(dropped.rows, executor);
    outcome.rounds.push_back(describe(bulk, dropped, dropped.groups.size()));
  }
  conclude(bulk, dropped.groups, outcome, executor);
  return outcome;
}

}  // namespace

AdaptiveOutcome learn_rule(const Rows& rows, RowSpan sample, const AdaptiveSettings& settings,
                           Executor& executor) {
  Random random(settings.seed);
  const auto learn_scaled_by = [&](RowSpan typical) {
    const Columns columns = profile_columns(rows, typical, settings.epsilon, random, executor);
    return learn_in(columns, sample, settings.population, random, executor);
  };
  AdaptiveOutcome outcome = learn_scaled_by(sample);
  RowSet kept;
  for (Index i = 0; i < std::ssize(sample); ++i) {
    if (outcome.reasons[i] == Reason::Kept) kept.push_back(sample[i]);
  }
  if (underflows(rows, kept, outcome.kept.gram, executor)) return learn_scaled_by(kept);
  return outcome;
}

}  // namespace robcov
