#include "adaptive/batch.hpp"

#include <stdexcept>

#include "adaptive/learn.hpp"
#include "adaptive/sample.hpp"
#include "linalg/scaling.hpp"

namespace robcov {
namespace {

void estimate_one(BatchTask& task, std::uint64_t seed, bool assume_centered, Executor& executor) {
  const Rows& rows = task.rows;
  const RowSet all = row_range(0, rows.count);
  std::vector<std::uint64_t> hashes(rows.count);
  if (!hash_rows(rows, all, hashes, executor) || thin_copies(hashes).size() < all.size()) return;
  const AdaptiveOutcome outcome =
      learn_rule(rows, all, {rows.count, task.epsilon, seed, false}, executor);
  if (!outcome.converged || outcome.is_mixture || outcome.may_have_filler) return;

  const auto kept = static_cast<double>(outcome.kept.count);
  Matrix covariance = outcome.kept.scatter() * (1 / kept);
  if (assume_centered) {
    const Vector offset = outcome.center.cwiseProduct(outcome.multiplier) + outcome.kept.sum / kept;
    for (Index i = 0; i < rows.columns; ++i) covariance.row(i) += offset(i) * offset.transpose();
  }
  if (undo_scaling(covariance, outcome.multiplier)) return;
  std::copy_n(covariance.data(), covariance.size(), task.covariance);
  task.kept = outcome.kept.count;
}

}  // namespace

void estimate_batch(std::span<BatchTask> tasks, std::uint64_t seed, bool assume_centered,
                    Executor& executor) {
  executor.announce("fitting");
  executor.run(std::ssize(tasks), kInfinity, [&](Index k, int) {
    Executor alone(1, [&](const char*, double) { executor.checkpoint(); });
    try {
      estimate_one(tasks[k], seed, assume_centered, alone);
    } catch (const std::domain_error&) {
      // Not plain. The caller meets the error again, and can say which task it came from.
    }
  });
}

}  // namespace robcov
