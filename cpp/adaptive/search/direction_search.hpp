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
  explicit DirectionSearch(const Bulk& bulk) : bulk_(bulk) {}

  /// The first groups that it comes to, worst first.
  std::vector<Group> find(Executor& executor);

  /// Tests the lines that the last `find` spared again, under the limits that the bulk has now.
  std::vector<Group> reconsider(Executor& executor);

  /// Whitened directions in which the last `find` saw rows that are not Gaussian.
  std::vector<FloatVector> leads() const { return thorough_ ? thorough_->leads() : leads_; }

 private:
  void search_from_few(Executor& executor);
  void search_from_many(Executor& executor);
  void resume_from_many(Executor& executor);
  FastIca start(Index count, bool is_thorough, Executor& executor);
  /// Sorts them into those that are found and those that are spared.
  void judge(std::vector<Group> suspects, Executor& executor);
  /// Judges the groups that these turn into.
  void examine(const std::vector<Candidate>& candidates, Executor& executor);

  const Bulk& bulk_;
  Random random_{0};  // it draws by rank in the canonical order, so the draws belong to the data
  WhitenedBulk kept_;
  // Of the last search.
  std::vector<Group> found_, spared_;
  std::vector<FloatVector> leads_;  // if it was from few starts
  std::optional<double> twin_chance_;

  Indices leading_rows_;  // by their inner products
  int searches_ = 0;
  std::optional<FastIca> thorough_;  // once few starts have proved too few for this data
};

}  // namespace robcov
