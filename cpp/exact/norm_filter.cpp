#include "exact/norm_filter.hpp"

#include <algorithm>

namespace robcov {

NormFilter::NormFilter(const Rows& rows, IndexSpan members, Executor& executor, Updates updates)
    : rows_(rows),
      updates_(updates),
      kept_{indices_where(members, [&](Index row) { return row < rows.count / 2; }),
            indices_where(members, [&](Index row) { return row >= rows.count / 2; })},
      factored_{moments(rows, kept_[0], executor), moments(rows, kept_[1], executor)},
      whiteners_{Whitener(rows, kept_[0], factored_[0].gram, executor),
                 Whitener(rows, kept_[1], factored_[1].gram, executor)},
      norms_{Vector::Zero(rows.count), Vector::Zero(rows.count)} {
  constexpr Index kFewestSnapshotColumns = 32;
  for (const int half : {0, 1}) {
    if (rows.columns < kFewestSnapshotColumns) {
      measure(half, executor);
      continue;
    }
    RoundedRows others(kept_[1 - half], whiteners_[half].factor().cols());
    measure(half, executor, &others);
    snapshots_[1 - half] = std::make_shared<Snapshot>(Snapshot{std::move(others), norms_[half]});
  }
}

Indices NormFilter::kept() const {
  Indices all(kept_[0].size() + kept_[1].size());
  std::copy(kept_[1].begin(), kept_[1].end(),
            std::copy(kept_[0].begin(), kept_[0].end(), all.begin()));
  return all;
}

Moments NormFilter::kept_moments(Executor& executor) const {
  Moments sums = factored_[0];
  sums.add(factored_[1], 1, executor);
  const Vector turnover = sums.gram.diagonal();
  for (const Indices& rows : departed_) {
    if (!rows.empty()) sums.add(moments(rows_, rows, executor), -1, executor);
  }
  sums.refresh(rows_, kept(), sums.imprecise_columns(turnover), executor);
  return sums;
}

Indices NormFilter::run(double t_norm, Executor& executor) {
  const double limit = std::min(t_norm * t_norm, std::numeric_limits<double>::max());
  Indices removed;
  for (;;) {
    const Indices over = indices_where(
        kept(), [&](Index row) { return std::max(norms_[0](row), norms_[1](row)) > limit; });
    if (over.empty()) return removed;
    remove(over, executor);
    removed.insert(removed.end(), over.begin(), over.end());
  }
}

void NormFilter::remove(IndexSpan leaving, Executor& executor) {
  std::vector<char> leaves(rows_.count);
  for (const Index row : leaving) leaves[row] = 1;
  std::array<Indices, 2> gone;
  for (const int half : {0, 1}) {
    gone[half] = indices_where(kept_[half], [&](Index row) { return leaves[row]; });
    std::erase_if(kept_[half], [&](Index row) { return leaves[row]; });
  }

  std::array<Matrix, 2> updates{Matrix(rows_.columns, 0), Matrix(rows_.columns, 0)};
  for (const int half : {0, 1}) {
    if (gone[half].empty()) continue;
    std::optional<Matrix> update;
    if (updates_ == Updates::Incremental)
      update = whiteners_[half].downdate(rows_, gone[half], executor);
    if (update) {
      updates[half] = std::move(*update);
      departed_[half].insert(departed_[half].end(), gone[half].begin(), gone[half].end());
    } else {
      factored_[half] = moments(rows_, kept_[half], executor);
      departed_[half].clear();
      whiteners_[half] = Whitener(rows_, kept_[half], factored_[half].gram, executor);
      measure(half, executor);
    }
  }

  // Each norm grows by |x U|^2. One pass over the data serves both halves.
  const Index left = updates[0].cols(), right = updates[1].cols();
  if (left + right == 0) return;
  Matrix both(rows_.columns, left + right);
  both.leftCols(left) = updates[0];
  both.rightCols(right) = updates[1];
  const Indices staying = kept();
  for_each_product<double>(rows_, staying, Panels<double>(both), executor,
                           [&](Index first, const View<double>& growth, int) {
                             for (Index i = 0; i < growth.rows(); ++i) {
                               const Index row = staying[first + i];
                               norms_[0](row) += growth.row(i).head(left).squaredNorm();
                               norms_[1](row) += growth.row(i).tail(right).squaredNorm();
                             }
                           });
}

void NormFilter::measure(int half, Executor& executor, RoundedRows* others) {
  for (const int side : {0, 1}) {
    norms_[half](IndexSpan(kept_[side])) = squared_norms(rows_, kept_[side], whiteners_[half],
                                                         executor, side == half ? nullptr : others);
  }
}

}  // namespace robcov
