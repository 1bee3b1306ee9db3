#include "adaptive/batch.hpp"
#include "adaptive/duplicates.hpp"
#include "adaptive/learn.hpp"
#include "adaptive/row_order.hpp"
#include "base/hash.hpp"
#include "bindings/convert.hpp"

namespace robcov {
namespace {

py::object from_outcome(AdaptiveOutcome outcome) {
  py::list rounds;
  for (const AdaptiveRound& round : outcome.rounds) {
    rounds.append(record("AdaptiveRound")("dropped_by_norm"_a = round.dropped_by_norm,
                                          "groups"_a = round.groups,
                                          "top_gain"_a = round.top_variance_ratio,
                                          "dropped_by_direction"_a = round.dropped_by_direction));
  }
  return record("AdaptiveOutcome")(
      "rule"_a = from_rule(std::move(outcome.rule)), "center"_a = std::move(outcome.center),
      "multiplier"_a = std::move(outcome.multiplier), "norm_cut"_a = outcome.norm_cut,
      "f_dimension"_a = outcome.f_dimension, "codes"_a = from_reasons(outcome.reasons),
      "scores"_a = std::move(outcome.scores),
      "direction_index"_a = from_ints(outcome.direction_index),
      "has_lost_rank"_a = outcome.has_lost_rank, "may_be_good"_a = std::move(outcome.may_be_good),
      "fixed_columns"_a = from_indices(outcome.fixed_columns),
      "kept"_a = from_moments(std::move(outcome.kept)), "rounds"_a = rounds,
      "may_have_placeholder"_a = outcome.may_have_placeholder, "converged"_a = outcome.converged,
      "is_mixture"_a = outcome.is_mixture);
}

}  // namespace

void bind_adaptive(py::module_& m) {
  m.def("hash_rows", [](const Rows& rows, const IndexArray& members, const Context& context) {
    const Indices chosen = to_rows(members, rows);
    Output<std::uint64_t> hashes(std::ssize(chosen));
    const std::span out(hashes.mutable_data(), chosen.size());
    const bool finite =
        released(context, [&](Executor& e) { return hash_rows(rows, chosen, out, e); });
    return py::make_tuple(hashes, finite);
  });
  m.def("canonical_order", [](const Rows& rows, const IndexArray& members, const Context& context) {
    const Indices chosen = to_rows(members, rows);
    return from_indices(released(context, [&](Executor& e) {
      std::vector<std::uint64_t> hashes(chosen.size());
      hash_rows(rows, chosen, hashes, e);
      return canonical_order(rows, chosen, hashes, e);
    }));
  });
  m.def("thin_duplicates", [](const Output<std::uint64_t>& hashes) {
    return from_indices(thin_duplicates({hashes.data(), hashes.data() + hashes.size()}));
  });
  m.def("order_of", [](const Output<std::uint64_t>& hashes) {
    return from_indices(order_of({hashes.data(), hashes.data() + hashes.size()}));
  });
  m.def("jitter_of", [](const Rows& rows, double epsilon, const Context& context) {
    const ColumnProfiles columns = released(context, [&](Executor& e) {
      return profile_columns(rows, index_range(0, rows.count), epsilon, e);
    });
    return Vector(columns.jitter_variances.cwiseSqrt().cwiseQuotient(columns.rows.multiplier));
  });
  m.def("learn", [](const Rows& rows, const IndexArray& members,
                    const Output<std::uint64_t>& hashes, Index population, double epsilon,
                    const std::optional<Vector>& jitter, int bulk, bool wants_scores,
                    bool wants_rule_alone, const Indices& rare_columns, const Context& context) {
    const Indices sample = to_rows(members, rows);
    if (sample.empty()) throw py::value_error("the sample is empty");
    if (hashes.size() != members.size()) throw py::value_error("a hash a row is needed");
    if (jitter && jitter->size() != rows.columns)
      throw py::value_error("a jitter a column is needed");
    const std::span known(hashes.data(), sample.size());
    for (const Index j : rare_columns) {
      if (j < 0 || j >= rows.columns) throw py::index_error("column number out of range");
    }
    const AdaptiveSettings settings{
        population,     epsilon,         wants_scores, rare_columns, jitter.value_or(Vector()),
        BulkKind{bulk}, wants_rule_alone};
    return from_outcome(released(
        context, [&](Executor& e) { return learn_rule(rows, sample, known, settings, e); }));
  });
  m.def("estimate_batch", [](const std::vector<py::array>& arrays,
                             const std::vector<double>& epsilons, int bulk, bool about_zero,
                             const Context& context) {
    if (epsilons.size() != arrays.size()) throw py::value_error("an epsilon an array is needed");
    std::vector<BatchTask> tasks;
    for (Index k = 0; k < std::ssize(arrays); ++k) {
      tasks.push_back({view_of(arrays[k]), epsilons[k]});
      if (tasks.back().rows.count < 2) throw py::value_error("a slice has too few rows");
    }
    released(context, [&](Executor& e) { estimate_batch(tasks, BulkKind{bulk}, about_zero, e); });
    py::list answers;
    for (BatchTask& task : tasks) {
      answers.append(task.kept == 0 ? py::object(py::none())
                                    : py::make_tuple(std::move(task.location),
                                                     std::move(task.covariance), task.kept));
    }
    return answers;
  });
}

}  // namespace robcov
