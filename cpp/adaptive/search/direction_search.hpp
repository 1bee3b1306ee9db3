#pragma once

#include "adaptive/search/constants.hpp"
#include "adaptive/search/fast_ica.hpp"
#include "adaptive/search/refit.hpp"

namespace robcov {

/// Looks for groups along directions, and decides how hard to look.
///
/// Each way of doing less that was tried missed groups or flipped more verdicts: ending sooner,
/// searching a subsample, fewer starts or refits, resuming a search of few starts, and going
/// straight to one of many.
class DirectionSearch {
 public:
  /// Follows `bulk` as it changes.
  DirectionSearch(const Bulk& bulk, Random& random) : bulk_(bulk), random_(random) {}

  /// The first groups that it comes to, worst first.
  std::vector<Group> find(const Leniency& leniency, Executor& executor);

  /// Whitened directions in which the last `find` saw rows that are not Gaussian.
  std::vector<FloatVector> leads() const { return thorough_ ? thorough_->leads() : leads_; }

  /// Whether it has kept a detached group only because the data looks like a mixture.
  bool kept_a_group() const { return kept_a_group_; }
  /// Whether the last `find` left a direction over its ceiling, since no more rows could be spared.
  bool is_left_over() const { return is_left_over_; }

 private:
  void search_from_few(Executor& executor);
  void search_from_many(Executor& executor);
  void resume_from_many(Executor& executor);
  FastIca start(Index count, bool is_thorough, Executor& executor);
  /// Adds the groups that these turn into.
  void examine(const std::vector<Candidate>& candidates, Executor& executor);

  const Bulk& bulk_;
  Random& random_;
  WhitenedBulk kept_;
  // Of the call in hand.
  Leniency leniency_;
  std::vector<Group> found_;
  std::vector<FloatVector> leads_;  // of a search from few starts
  bool is_left_over_ = false;

  Indices leading_rows_;  // by their inner products
  int searches_ = 0;
  std::optional<FastIca> thorough_;  // once few starts have proved too few for this data
  bool kept_a_group_ = false;
};

}  // namespace robcov
