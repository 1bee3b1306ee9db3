#include "bindings/convert.hpp"
#include "exact/algorithm.hpp"
#include "exact/pair_search.hpp"
#include "exact/top_direction.hpp"

namespace robcov {

void bind_exact(py::module_& m) {
  py::class_<NormFilter>(m, "NormFilter", py::module_local())
      .def(py::init([](const Rows& rows, const IndexArray& members, const Context& context) {
             const Indices chosen = to_rows(members, rows);
             return released(context, [&](Executor& e) {
               e.announce("whitening");
               return NormFilter(rows, chosen, e);
             });
           }),
           py::keep_alive<1, 2>())
      .def(
          "copy", [](const NormFilter& filter) { return filter; }, py::keep_alive<0, 1>())
      .def("kept",
           [](const NormFilter& filter, bool half) { return from_indices(filter.kept(half)); })
      .def("norms", [](const NormFilter& filter, bool half) { return Vector(filter.norms(half)); })
      .def("rank", [](const NormFilter& filter,
                      bool half) { return filter.whitener(half).factor().cols(); })
      .def("remove", [](NormFilter& filter, const IndexArray& leaving, const Context& context) {
        const Indices chosen = to_rows(leaving, filter.rows());
        released(context, [&](Executor& e) { filter.remove(chosen, e); });
      });

  m.def("run_exact", [](const NormFilter& filter, double eps, double t_norm, double t_inner,
                        const py::function& draw, const Context& context) {
    const auto next_draw = [&draw] {
      double drawn = 0;
      with_gil([&] { drawn = draw().cast<double>(); });
      return drawn;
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
    return record("ExactOutcome")("codes"_a = from_reasons(outcome.reasons),
                                  "direction_index"_a = from_ints(outcome.direction_index),
                                  "kept"_a = from_moments(std::move(outcome.kept)),
                                  "iterations"_a = iterations, "directions"_a = directions,
                                  "stop_level"_a = outcome.stop_level);
  });
  m.def("whiten", [](const Rows& rows, const IndexArray& members, const Matrix& gram,
                     const Context& context) {
    check_square(gram, rows.columns);
    const Indices chosen = to_rows(members, rows);
    const Whitener whitener =
        released(context, [&](Executor& e) { return Whitener(rows, chosen, gram, e); });
    return py::make_tuple(whitener.factor(), whitener.null_space());
  });
  m.def("own_norms", [](const Rows& rows, const Context& context) {
    return released(context, [&](Executor& e) {
      const Indices all = index_range(0, rows.count);
      return squared_norms(rows, all, Whitener(rows, all, e), e);
    });
  });
  m.def("compute_s", [](const Matrix& whitened, double t_inner, const Context& context) {
    return from_indices(released(context, [&](Executor& e) {
      return PairSearch(t_inner).run(Rows::of(whitened), index_range(0, whitened.rows()),
                                     Matrix::Identity(whitened.cols(), whitened.cols()),
                                     whitened.rowwise().squaredNorm(), e);
    }));
  });
  m.def("top_direction", [](const Matrix& z, const Context& context) {
    const Eigenpair top = released(context, [&](Executor& e) { return top_direction(z, e); });
    return py::make_tuple(top.value, top.vector);
  });
}

}  // namespace robcov
