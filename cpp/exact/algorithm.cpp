#include "exact/algorithm.hpp"

#include <cmath>
#include <numbers>

#include "exact/pair_search.hpp"
#include "exact/top_direction.hpp"

namespace robcov {
namespace {

/// S: each half is searched in the metric of the other.
Indices large_inner_product_rows(const NormFilter& filter, std::array<PairSearch, 2>& searches,
                                 Executor& executor) {
  Indices suspects;
  for (const int half : {0, 1}) {
    const Indices found =
        searches[half].run(filter.rows(), filter.kept(half), filter.whitener(1 - half).factor(),
                           filter.norms(1 - half), executor);
    suspects.insert(suspects.end(), found.begin(), found.end());
  }
  return suspects;
}

/// The whitener of all kept rows, brought up to date only when there are suspects to whiten.
class LazyWhitener {
 public:
  void forget(const Indices& rows) { stale_.insert(stale_.end(), rows.begin(), rows.end()); }

  const Matrix& factor(const NormFilter& filter, Executor& executor) {
    if (!whitener_ || !whitener_->downdate(filter.rows(), stale_, executor)) {
      whitener_.emplace(filter.rows(), filter.kept(), filter.kept_moments(executor).gram, executor);
    }
    stale_.clear();
    return whitener_->factor();
  }

 private:
  std::optional<Whitener> whitener_;
  Indices stale_;
};

Indices choose_at_random(const Indices& suspects, const Vector& weights, double draw) {
  const double largest = weights.maxCoeff();
  Indices chosen;
  for (Index i = 0; i < weights.size(); ++i) {
    if (weights(i) / largest >= draw) chosen.push_back(suspects[i]);
  }
  return chosen;
}

}  // namespace

ExactOutcome run_exact(NormFilter filter, const ExactSettings& settings,
                       const std::function<double()>& draw, Executor& executor) {
  const Rows& rows = filter.rows();
  ExactOutcome outcome;
  outcome.reasons.assign(rows.count, Reason::Clipped);
  outcome.direction_index.assign(rows.count, -1);
  for (const Index row : filter.kept()) outcome.reasons[row] = Reason::Kept;
  outcome.stop_level =
      settings.eps * settings.t_inner / (4 * std::numbers::e * std::log(settings.t_norm));
  std::array searches{PairSearch(settings.t_inner, filter.snapshot(0)),
                      PairSearch(settings.t_inner, filter.snapshot(1))};
  LazyWhitener whole;
  const auto record = [&](const Indices& dropped, Reason reason) {
    for (const Index row : dropped) outcome.reasons[row] = reason;
    whole.forget(dropped);
    return std::ssize(dropped);
  };

  for (;;) {
    ExactIteration& iteration = outcome.iterations.emplace_back();
    executor.announce("filtering by norm");
    iteration.dropped_by_norm = record(filter.run(settings.t_norm, executor), Reason::Norm);

    executor.announce("searching pairs");
    const Indices suspects = large_inner_product_rows(filter, searches, executor);
    iteration.suspects = std::ssize(suspects);
    if (suspects.empty()) break;

    // Any W with W W^T = Sigma_R^+ gives the paper's eigenvalue and weights.
    const Matrix& factor = whole.factor(filter, executor);
    const Matrix whitened = project(rows, suspects, factor, executor) / std::sqrt(rows.count);
    const Eigenpair top = top_direction(whitened, executor);
    iteration.top_value = top.value;
    if (top.value <= outcome.stop_level) break;

    iteration.direction = factor * top.vector;
    iteration.draw = draw();
    const Indices dropped =
        choose_at_random(suspects, (whitened * top.vector).cwiseAbs2(), iteration.draw);
    iteration.dropped_by_direction = record(dropped, Reason::Direction);
    for (const Index row : dropped)
      outcome.direction_index[row] = static_cast<int>(outcome.iterations.size()) - 1;
    filter.remove(dropped, executor);
  }
  executor.announce("summing");
  outcome.kept = filter.kept_moments(executor);
  return outcome;
}

}  // namespace robcov
