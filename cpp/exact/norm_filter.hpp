#pragma once

#include <array>

#include "exact/pair_search.hpp"
#include "exact/whitener.hpp"

namespace robcov {

/// The kept rows of both halves, each half's whitener, and every kept row's norm against both.
class NormFilter {
 public:
  enum class Updates { Incremental, Refactor };

  /// Rows that are not `members` count as zero: they keep their place in a half and in the divisor.
  NormFilter(const Rows& rows, IndexSpan members, Executor& executor,
             Updates updates = Updates::Incremental);

  /// Removes rows until none has a norm above t_norm, and returns them. Removing a row only raises
  /// the others' norms, so removing in batches ends where the paper's one-by-one loop does.
  Indices run(double t_norm, Executor& executor);

  /// `leaving` must be kept rows.
  void remove(IndexSpan leaving, Executor& executor);

  const Rows& rows() const { return rows_; }
  Indices kept() const;
  const Indices& kept(int half) const { return kept_[half]; }
  /// Of the kept rows of both halves.
  Moments kept_moments(Executor& executor) const;
  const Whitener& whitener(int half) const { return whiteners_[half]; }
  /// Squared norms against `half`, by row number. Stale for rows that were removed.
  const Vector& norms(int half) const { return norms_[half]; }
  /// This half's rows in the other's first metric, or null if whitening them again costs little.
  const std::shared_ptr<const Snapshot>& snapshot(int half) const { return snapshots_[half]; }

 private:
  void measure(int half, Executor& executor, RoundedRows* others = nullptr);

  Rows rows_;
  Updates updates_;
  std::array<Indices, 2> kept_;
  // Each half's sums when it was last factored, and the rows that have left it since.
  std::array<Moments, 2> factored_;
  std::array<Indices, 2> departed_;
  std::array<Whitener, 2> whiteners_;
  std::array<Vector, 2> norms_;
  std::array<std::shared_ptr<const Snapshot>, 2> snapshots_;
};

}  // namespace robcov
