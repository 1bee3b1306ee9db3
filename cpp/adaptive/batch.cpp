#include "adaptive/batch.hpp"

#include <stdexcept>

#include "adaptive/duplicates.hpp"
#include "adaptive/learn.hpp"
#include "estimate/finish.hpp"

namespace robcov {
namespace {

void estimate_one(BatchTask& task, BulkKind kind, bool about_zero, Executor& executor) {
  const Rows& rows = task.rows;
  const Indices all = index_range(0, rows.count);
  std::vector<std::uint64_t> hashes(rows.count);
  if (!hash_rows(rows, all, hashes, executor) || thin_duplicates(hashes).size() < all.size())
    return;
  AdaptiveSettings settings{rows.count, task.epsilon, false};
  settings.kind = kind;
  const AdaptiveOutcome outcome = learn_rule(rows, all, hashes, settings, executor);
  if (!outcome.is_plain()) return;
  const Moments& kept = outcome.kept;
  task.covariance.resize(rows.columns, rows.columns);
  task.location = finish({kept.weight, kept.sum, kept.gram}, outcome.center, outcome.multiplier,
                         about_zero, kept.weight, task.covariance);
  task.kept = static_cast<Index>(kept.weight);
}

}  // namespace

void estimate_batch(std::span<BatchTask> tasks, BulkKind kind, bool about_zero,
                    Executor& executor) {
  executor.announce("fitting");
  executor.run(std::ssize(tasks), kInfinity, [&](Index k, int) {
    Executor alone(1, [&](const char*, double) { executor.checkpoint(); });
    try {
      estimate_one(tasks[k], kind, about_zero, alone);
    } catch (const std::domain_error&) {
      // Not plain. The caller meets the error again, and can say which task it came from.
    }
  });
}

}  // namespace robcov
