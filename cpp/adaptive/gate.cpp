#include "adaptive/gate.hpp"

#include <cmath>

#include "adaptive/bulk/constants.hpp"
#include "adaptive/constants.hpp"
#include "adaptive/search/normality.hpp"
#include "adaptive/skewness.hpp"
#include "linalg/subspace_iteration.hpp"

namespace robcov {
namespace {

/// What tied columns add to the score, by the largest share of a column's variance that is jitter.
double ties_score(const Bulk& bulk) {
  const Vector variances = bulk.covariance().variances + bulk.whitener().ridge();
  return kTiesWeight * bulk.columns().jitter_variances.cwiseQuotient(variances).maxCoeff();
}

/// How far the rows are from an elliptical law, as a normal score.
double irregularity(const Bulk& bulk, bool pardons_a_line, Executor& executor) {
  const double skewness = skewness_score(bulk, pardons_a_line, executor),
               score = std::max(skewness, -skewness - kTooSymmetric) + ties_score(bulk);
  return bulk.scarcity() > 0 ? score : std::max(score, -kurtosis_score(bulk) - kTooFlat);
}

/// The same, for the evidence that the rows which are `gone` along a `line` are the
/// long tail of a skewed law. A group leaves the other side of its line as it was, and such a law
/// is short there. Few rows cannot show that, and then it counts if those that went trail far off.
double tail_score(const Bulk& bulk, const FloatVector& line, const Mask& gone) {
  const FloatVector all = bulk.whitened().rows * line, along = all(positions_of(gone));
  const float lean = along.sum() / along.lpNorm<1>(),
              variance = along.squaredNorm() / along.size() - along.mean() * along.mean();
  // Most of a tail lies nearer than its mean.
  const bool thins_out = 2 * ((along.array() - along.mean()) * lean < 0).count() > along.size();
  const double rows = bulk.count() + along.size(),
               trail = thins_out * along.size() / rows * std::log(std::max(variance, 1.0F));
  const Eigen::ArrayXf values = about_median(lean * all, bulk.kept());
  return lean * lean *
         (shortness_score(values.head(values.size() / 2)) +
          kTrailWeight * std::exp(-rows / kTrailRows) * trail);
}

}  // namespace

// Dropping rows raises no variance by more than 1 / kMajority, and no skewness takes more than half
// of kTooSymmetric off the score.
bool could_accept(const Bulk& gross) {
  return kMajority * ties_score(gross) - kTooSymmetric / 2 < kIrregular;
}

bool is_worth_it(const Selection& proposal, const Bulk& gross, Executor& executor) {
  const Bulk& strict = proposal.bulk;
  if ((strict.kept() == gross.kept()).all()) return true;
  Mask loose = gross.kept() && !strict.kept();  // those that go, and do not stand apart
  const Indices gone = positions_of(loose);
  for (const Group& group : proposal.groups) {
    if (group.cut.is_detached) loose = loose && !group.rows();
  }
  for (const Index i : gross.clump()) loose(i) = false;
  const bool has_no_gap = loose.count() > kLooseShare * gone.size();
  double score = irregularity(strict, has_no_gap, executor);
  if (gone.empty() || score >= kIrregular) return score <= kRegular;
  // Large cuts can hide that the rows oscillate, and so are worth few independent ones.
  if (gone.size() > kLargeShare * gross.count() &&
      -skewness_score(gross, false, executor) - kTooSymmetric >= kIrregular)
    return false;

  const FloatMatrix rows = strict.whitened().rows(gone, Eigen::placeholders::all);
  const FloatVector line = top_direction(rows).transpose(), along = rows * line;
  // To lose the last few rows of a tail does less harm than the test's own false alarms would.
  if (has_no_gap && loose.count() > kFew * gross.count()) {
    // Either score may be evidence enough, or the two together.
    const double tail = tail_score(strict, line, loose);
    score = std::max({score, tail, (score + tail) / std::sqrt(2)});
  }
  const double doubt = (score - kRegular) / (kIrregular - kRegular);
  if (doubt <= 0 || doubt >= 1) return doubt <= 0;
  // In between, the rows that would go must raise the variance along their line by that power of
  // the gross ceiling.
  const double share = 1.0 * gone.size() / gross.count(), mean = along.sum() / gross.count(),
               ratio = 1 - share + along.squaredNorm() / gross.count() - mean * mean;
  return ratio >
         std::pow(gross.limits().ceiling.at(1.0 * gone.size() / gross.kept().size()), doubt);
}

}  // namespace robcov
