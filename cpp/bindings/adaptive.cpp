#include "adaptive/batch.hpp"
#include "adaptive/learn.hpp"
#include "adaptive/sample.hpp"
#include "bindings/convert.hpp"

#include <algorithm>
namespace robcov {

namespace {

/// Reads the attributes of a Rule of _model/rule.py.
Rule to_rule(const Rows& rows, const py::object& source) {
  const auto matrix = [&](const char* name) { return source.attr(name).cast<Matrix>(); };
  const auto vector = [&](const char* name) { return source.attr(name).cast<Vector>(); };
  Rule rule{matrix("whitener"),       matrix("directions"),     vector("lower"),
            vector("upper"),          vector("column_lower"),   vector("column_upper"),
            matrix("ranker"),         vector("column_weights"), vector("whitener_diagonal"),
            vector("ranker_diagonal")};
  const Index count = rule.directions.rows(), d = rows.columns;
  const auto fits = [d](Index size) { return size == 0 || size == d; };
  if (rule.whitener.rows() != d || rule.directions.cols() != d || rule.lower.size() != count ||
      rule.upper.size() != count || !fits(rule.column_lower.size()) ||
      rule.column_upper.size() != rule.column_lower.size() || !fits(rule.ranker.rows()) ||
      !fits(rule.whitener_diagonal.size()) || !fits(rule.ranker_diagonal.size()) ||
      (rule.ranker.rows() == 0 && rule.ranker.cols() > 0) || !fits(rule.column_weights.size())) {
    throw py::value_error("the rule does not match the rows");
  }
  return rule;
}

py::object from_outcome(AdaptiveOutcome outcome) {
  py::list rounds;
  for (const AdaptiveRound& round : outcome.rounds) {
    rounds.append(record("AdaptiveRound")("dropped_by_norm"_a = round.dropped_by_norm,
                                          "groups"_a = round.groups, "top_gain"_a = round.top_gain,
                                          "dropped_by_direction"_a = round.dropped_by_direction));
  }
  Rule& rule = outcome.rule;
  return record("Lesson")(
      "whitener"_a = std::move(rule.whitener), "directions"_a = std::move(rule.directions),
      "lower"_a = std::move(rule.lower), "upper"_a = std::move(rule.upper),
      "column_lower"_a = std::move(rule.column_lower),
      "column_upper"_a = std::move(rule.column_upper), "ranker"_a = std::move(rule.ranker),
      "whitener_diagonal"_a = std::move(rule.whitener_diagonal),
      "ranker_diagonal"_a = std::move(rule.ranker_diagonal), "center"_a = std::move(outcome.center),
      "multiplier"_a = std::move(outcome.multiplier), "norm_cut"_a = outcome.norm_cut,
      "codes"_a = from_reasons(outcome.reasons), "scores"_a = std::move(outcome.scores),
      "plausible"_a = std::move(outcome.plausible), "guarded"_a = from_rows(outcome.guarded),
      "sums"_a = from_moments(std::move(outcome.kept)), "rounds"_a = rounds,
      "may_have_filler"_a = outcome.may_have_filler, "converged"_a = outcome.converged,
      "is_mixture"_a = outcome.is_mixture);
}

}  // namespace

void bind_adaptive(py::module_& m) {
  m.def("hash_rows", [](const Rows& rows, const Indices& members, const Context& context) {
    const RowSet chosen = to_rows(members, rows);
    Output<std::uint64_t> hashes(std::ssize(chosen));
    const std::span out(hashes.mutable_data(), chosen.size());
    const bool finite =
        released(context, [&](Executor& e) { return hash_rows(rows, chosen, out, e); });
    return py::make_tuple(hashes, finite);
  });
  m.def("thin_copies", [](const Output<std::uint64_t>& hashes) {
    return from_rows(thin_copies({hashes.data(), hashes.data() + hashes.size()}));
  });
  m.def("order_of", [](const Output<std::uint64_t>& hashes) {
    return from_rows(order_of({hashes.data(), hashes.data() + hashes.size()}));
  });
  m.def("learn",
        [](const Rows& rows, const Indices& members, Index population, double epsilon,
           std::uint64_t seed, bool ranks, const RowSet& rare_columns, const Context& context) {
          const RowSet sample = to_rows(members, rows);
          if (sample.empty()) throw py::value_error("the sample is empty");
          for (const Index j : rare_columns) {
            if (j < 0 || j >= rows.columns) throw py::index_error("column number out of range");
          }
          const AdaptiveSettings settings{population, epsilon, seed, ranks, rare_columns};
          return from_outcome(released(
              context, [&](Executor& e) { return learn_rule(rows, sample, settings, e); }));
        });
  m.def("estimate_batch",
        [](const std::vector<py::array>& arrays, const std::vector<double>& epsilons,
           std::uint64_t seed, bool assume_centered, Output<double> out, const Context& context) {
          if (out.ndim() != 3 || out.shape(1) != out.shape(2) ||
              out.shape(0) != std::ssize(arrays) || epsilons.size() != arrays.size()) {
            throw py::value_error("the outputs do not match the arrays");
          }
          const Vector zeros = Vector::Zero(out.shape(1)), ones = Vector::Ones(out.shape(1));
          std::vector<BatchTask> tasks;
          for (Index k = 0; k < std::ssize(arrays); ++k) {
            tasks.push_back({view_of(arrays[k], zeros, ones), epsilons[k], out.mutable_data(k)});
            if (tasks.back().rows.count < 2) throw py::value_error("a slice has too few rows");
          }
          released(context, [&](Executor& e) { estimate_batch(tasks, seed, assume_centered, e); });
          RowSet kept;
          for (const BatchTask& task : tasks) kept.push_back(task.kept);
          return from_rows(kept);
        });
  m.def("judge", [](const Rows& rows, const Indices& skipped, const py::object& source,
                    Output<std::uint8_t> reasons, Output<double> scores, bool sums,
                    Output<double> stretch, const Context& context) {
    const Rule rule = to_rule(rows, source);
    const RowSet passed = to_rows(skipped, rows);
    if (std::adjacent_find(passed.begin(), passed.end(), std::greater_equal{}) != passed.end()) {
      throw py::value_error("skipped rows must ascend");
    }
    Moments kept;
    const Verdicts verdicts{reinterpret_cast<Reason*>(data_of(reasons, rows.count)),
                            data_of(scores, rows.count), sums ? &kept : nullptr};
    const double* const factors = data_of(stretch, rows.count);
    const ReasonCounts counts = released(
        context, [&](Executor& e) { return judge(rows, passed, rule, verdicts, e, factors); });
    return py::make_tuple(counts, from_moments(std::move(kept)));
  });
  m.def("moments", [](const Rows& rows, const Indices& members, const Context& context) {
    const RowSet chosen = to_rows(members, rows);
    return from_moments(released(context, [&](Executor& e) { return moments(rows, chosen, e); }));
  });
}

}  // namespace robcov
