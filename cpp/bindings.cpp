// The only file that knows Python. python/robcov_fast/_native/_core.pyi describes what it exports.

#include <pybind11/eigen.h>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "adaptive/learn.hpp"
#include "adaptive/sample.hpp"
#include "base/cpu.hpp"
#include "exact/algorithm.hpp"
#include "exact/pair_search.hpp"
#include "exact/top_direction.hpp"
#include "linalg/scaling.hpp"
#include "rule/rule.hpp"

namespace py = pybind11;
using namespace py::literals;

namespace robcov {
namespace {

using Indices = py::array_t<Index, py::array::c_style | py::array::forcecast>;
template <typename T>
using Output = py::array_t<T, py::array::c_style>;

/// How to run a call: the thread count, and None or a callable that takes (stage, fraction).
struct Context {
  int threads;
  py::object progress;
};

/// Runs work(executor) without the GIL. Signals and progress are handled on the calling thread.
template <typename Work>
auto released(const Context& context, Work work) {
  const py::gil_scoped_release release;
  Executor executor(context.threads, [&context](const char* stage, double fraction) {
    const py::gil_scoped_acquire acquire;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    if (!context.progress.is_none()) context.progress(stage, fraction);
  });
  return work(executor);
}

Rows view_of(const py::array& array, const Vector& center, const Vector& multiplier) {
  const bool is_float32 = py::isinstance<py::array_t<float>>(array);
  const Index size = array.itemsize();
  if (array.ndim() != 2 || !(is_float32 || py::isinstance<py::array_t<double>>(array)) ||
      !array.attr("flags").attr("aligned").cast<bool>() || center.size() != array.shape(1) ||
      multiplier.size() != array.shape(1)) {
    throw py::value_error("expected an aligned float matrix, and a center and multiplier to match");
  }
  return {array.data(),
          is_float32,
          array.shape(0),
          array.shape(1),
          array.strides(0) / size,
          array.strides(1) / size,
          center,
          multiplier};
}

RowSet to_rows(const Indices& indices, const Rows& rows) {
  RowSet chosen(indices.data(), indices.data() + indices.size());
  for (const Index row : chosen) {
    if (row < 0 || row >= rows.count) throw py::index_error("row number out of range");
  }
  return chosen;
}

void check_square(const Matrix& matrix, Index size) {
  if (matrix.rows() != size || matrix.cols() != size) {
    throw py::value_error("the matrix does not match the columns");
  }
}

Indices from_rows(const RowSet& rows) { return Indices(std::ssize(rows), rows.data()); }

py::array from_reasons(const std::vector<Reason>& reasons) {
  return py::array_t<std::uint8_t>(std::ssize(reasons),
                                   reinterpret_cast<const std::uint8_t*>(reasons.data()));
}

/// A class of _native/records.py.
py::object record(const char* name) {
  return py::module_::import("robcov_fast._native.records").attr(name);
}

py::object from_moments(Moments moments) {
  return record("Sums")("rows"_a = moments.count, "first"_a = std::move(moments.sum),
                        "second"_a = std::move(moments.gram));
}

// Classes are module-local, since the modules of several instruction sets may be loaded at once.
void bind_rows(py::module_& m) {
  py::class_<Context>(m, "Context", py::module_local()).def(py::init<int, py::object>());
  py::class_<Rows>(m, "Rows", py::module_local())
      .def(py::init(&view_of), "array"_a.noconvert(), "center"_a, "multiplier"_a,
           py::keep_alive<1, 2>());
  m.def("standardize", [](const Rows& rows, bool recenter, const Context& context) {
    const Rows scaled =
        released(context, [&](Executor& e) { return standardized(rows, recenter, e); });
    return py::make_tuple(scaled.center, scaled.multiplier);
  });
  m.def("trimmed_mean", [](const Rows& rows, const Context& context) {
    return released(context, [&](Executor& e) { return trimmed_mean(rows, e); });
  });
  m.def("underflows",
        [](const Rows& rows, const Indices& members, const Matrix& gram, const Context& context) {
          check_square(gram, rows.columns);
          const RowSet chosen = to_rows(members, rows);
          return released(context, [&](Executor& e) { return underflows(rows, chosen, gram, e); });
        });
  m.def("scatter", [](Index count, Vector sum, Matrix gram) {
    check_square(gram, sum.size());
    return Moments{count, std::move(sum), std::move(gram)}.scatter();
  });
  m.def("undo_scaling", [](Matrix covariance, const Vector& multiplier) {
    check_square(covariance, multiplier.size());
    const std::optional<Index> lost = undo_scaling(covariance, multiplier);
    return py::make_tuple(std::move(covariance), lost);
  });
}

void bind_exact(py::module_& m) {
  py::class_<NormFilter>(m, "NormFilter", py::module_local())
      .def(py::init([](const Rows& rows, const Indices& members, const Context& context) {
             const RowSet chosen = to_rows(members, rows);
             return released(context, [&](Executor& e) {
               e.announce("whitening");
               return NormFilter(rows, chosen, e);
             });
           }),
           py::keep_alive<1, 2>())
      .def(
          "copy", [](const NormFilter& filter) { return filter; }, py::keep_alive<0, 1>())
      .def("kept", [](const NormFilter& filter, bool half) { return from_rows(filter.kept(half)); })
      .def("norms", [](const NormFilter& filter, bool half) { return Vector(filter.norms(half)); })
      .def("rank", [](const NormFilter& filter,
                      bool half) { return filter.whitener(half).factor().cols(); })
      .def("remove", [](NormFilter& filter, const Indices& leaving, const Context& context) {
        const RowSet chosen = to_rows(leaving, filter.rows());
        released(context, [&](Executor& e) { filter.remove(chosen, e); });
      });

  m.def("run_exact", [](const NormFilter& filter, double eps, double t_norm, double t_inner,
                        const py::function& draw, const Context& context) {
    const auto next_draw = [&draw] {
      const py::gil_scoped_acquire acquire;
      return draw().cast<double>();
    };
    ExactOutcome outcome = released(context, [&](Executor& e) {
      return run_exact(filter, {eps, t_norm, t_inner}, next_draw, e);
    });
    py::list iterations, directions;
    for (const ExactIteration& step : outcome.iterations) {
      iterations.append(record("ExactIteration")(
          "dropped_by_norm"_a = step.dropped_by_norm, "suspects"_a = step.suspects,
          "top_value"_a = step.top_value, "draw"_a = step.draw,
          "dropped_by_direction"_a = step.dropped_by_direction));
      if (step.direction.size() > 0) directions.append(step.direction);
    }
    return record("ExactRun")("codes"_a = from_reasons(outcome.reasons),
                              "sums"_a = from_moments(std::move(outcome.kept)),
                              "iterations"_a = iterations, "directions"_a = directions,
                              "stop_level"_a = outcome.stop_level);
  });
  m.def("whiten",
        [](const Rows& rows, const Indices& members, const Matrix& gram, const Context& context) {
          check_square(gram, rows.columns);
          const RowSet chosen = to_rows(members, rows);
          const Whitener whitener =
              released(context, [&](Executor& e) { return Whitener(rows, chosen, gram, e); });
          return py::make_tuple(whitener.factor(), whitener.null_space());
        });
  m.def("own_norms", [](const Rows& rows, const Context& context) {
    return released(context, [&](Executor& e) {
      const RowSet all = row_range(0, rows.count);
      return squared_norms(rows, all, Whitener(rows, all, e), e);
    });
  });
  m.def("compute_s", [](const Matrix& whitened, double t_inner, const Context& context) {
    return from_rows(released(context, [&](Executor& e) {
      return PairSearch(t_inner).run(Rows::of(whitened), row_range(0, whitened.rows()),
                                     Matrix::Identity(whitened.cols(), whitened.cols()),
                                     whitened.rowwise().squaredNorm(), e);
    }));
  });
  m.def("top_direction", [](const Matrix& z, const Context& context) {
    const Eigenpair top = released(context, [&](Executor& e) { return top_direction(z, e); });
    return py::make_tuple(top.value, top.vector);
  });
}

/// Reads the attributes of a Rule of _model/rule.py.
Rule to_rule(const Rows& rows, const py::object& source) {
  const auto matrix = [&](const char* name) { return source.attr(name).cast<Matrix>(); };
  const auto vector = [&](const char* name) { return source.attr(name).cast<Vector>(); };
  Rule rule{matrix("whitener"), matrix("directions"),    vector("lower"),
            vector("upper"),    vector("column_lower"),  vector("column_upper"),
            matrix("ranker"),   vector("column_weights")};
  const Index count = rule.directions.rows(), d = rows.columns;
  const auto fits = [d](Index size) { return size == 0 || size == d; };
  if (rule.whitener.rows() != d || rule.directions.cols() != d || rule.lower.size() != count ||
      rule.upper.size() != count || !fits(rule.column_lower.size()) ||
      rule.column_upper.size() != rule.column_lower.size() || !fits(rule.ranker.rows()) ||
      rule.ranker.cols() != rule.ranker.rows() || !fits(rule.column_weights.size())) {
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
      "center"_a = std::move(outcome.center), "multiplier"_a = std::move(outcome.multiplier),
      "norm_cut"_a = outcome.norm_cut, "codes"_a = from_reasons(outcome.reasons),
      "scores"_a = std::move(outcome.scores), "plausible"_a = std::move(outcome.plausible),
      "guarded"_a = from_rows(outcome.guarded), "sums"_a = from_moments(std::move(outcome.kept)),
      "rounds"_a = rounds, "has_common_value"_a = outcome.has_common_value,
      "converged"_a = outcome.converged, "is_mixture"_a = outcome.is_mixture);
}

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
  m.def("judge", [](const Rows& rows, const Indices& skipped, const py::object& source,
                    Output<std::uint8_t> reasons, Output<double> scores, bool sums,
                    const Context& context) {
    const Rule rule = to_rule(rows, source);
    const RowSet passed = to_rows(skipped, rows);
    if (std::ranges::adjacent_find(passed, std::greater_equal{}) != passed.end()) {
      throw py::value_error("skipped rows must ascend");
    }
    const bool per_row = reasons.size() > 0;
    if (scores.size() != reasons.size() || (per_row && reasons.size() != rows.count)) {
      throw py::value_error("the outputs do not match the rows");
    }
    Moments kept;
    const Verdicts verdicts{per_row ? reinterpret_cast<Reason*>(reasons.mutable_data()) : nullptr,
                            per_row ? scores.mutable_data() : nullptr, sums ? &kept : nullptr};
    const ReasonCounts counts =
        released(context, [&](Executor& e) { return judge(rows, passed, rule, verdicts, e); });
    return py::make_tuple(counts, from_moments(std::move(kept)));
  });
  m.def("moments", [](const Rows& rows, const Indices& members, const Context& context) {
    const RowSet chosen = to_rows(members, rows);
    return from_moments(released(context, [&](Executor& e) { return moments(rows, chosen, e); }));
  });
}

void bind_all(py::module_& m) {
  m.def("supported_level", &supported_level);
  m.attr("compiler") = ROBCOV_COMPILER;
  m.attr("eigen_version") = EIGEN_VERSION_STRING;
  bind_rows(m);
  bind_exact(m);
  bind_adaptive(m);
}

}  // namespace
}  // namespace robcov

// This file is compiled once, at the baseline level, and linked with each level's core. So it must
// use nothing from linalg/tile.hpp or linalg/products.hpp, whose sizes differ between levels.
PYBIND11_MODULE(_core_baseline, m) { robcov::bind_all(m); }
PYBIND11_MODULE(_core_v3, m) { robcov::bind_all(m); }
PYBIND11_MODULE(_core_v4, m) { robcov::bind_all(m); }
