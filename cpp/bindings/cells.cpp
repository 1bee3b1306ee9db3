#include "bindings/convert.hpp"
#include "cells/margin.hpp"
#include "cells/row_verdicts.hpp"
#include "cells/tails.hpp"
#include "linalg/factor.hpp"

namespace robcov {
namespace {

template <typename T>
using Input = py::array_t<T, py::array::c_style | py::array::forcecast>;

CellModel cell_model(const Rows& rows, Matrix precision, const std::optional<Matrix>& cuts) {
  check_square(precision, rows.columns);
  if (!cuts) return {std::move(precision), {}, {}};
  if (cuts->rows() != 2 || cuts->cols() != rows.columns)
    throw py::value_error("the cuts do not match the columns");
  return {std::move(precision), cuts->row(0), cuts->row(1)};
}

py::object margins_of(const Input<double>& sorted) {
  if (sorted.ndim() != 2 || sorted.size() == 0) throw py::value_error("expected a column a row");
  std::vector<Margin> found;
  for (Index j = 0; j < sorted.shape(0); ++j)
    found.push_back(margin_of(std::span(sorted.data(j), sorted.shape(1))));
  const auto of_each = [&]<typename T>(T Margin::* field) {
    py::array_t<T> values(std::ssize(found));
    for (Index j = 0; j < std::ssize(found); ++j) values.mutable_data()[j] = found[j].*field;
    return values;
  };
  return record("Margin")(
      "counts"_a = of_each(&Margin::count), "levels"_a = of_each(&Margin::levels),
      "center"_a = of_each(&Margin::center), "spread"_a = of_each(&Margin::spread),
      "step"_a = of_each(&Margin::step), "logged_step"_a = of_each(&Margin::logged_step),
      "knee"_a = of_each(&Margin::knee), "height"_a = of_each(&Margin::height));
}

py::tuple verdicts_on_cells(const Input<bool>& trusted, const Input<double>& residuals,
                            bool imputes) {
  if (trusted.ndim() != 2 || trusted.size() != residuals.size())
    throw py::value_error("a residual a cell is needed");
  const Index n = trusted.shape(0), d = trusted.shape(1);
  std::vector<Reason> reasons(n);
  Vector scores(n);
  for (Index i = 0; i < n; ++i) {
    const CellRowVerdict verdict = verdict_on_cells(
        std::span(trusted.data() + i * d, d), std::span(residuals.data() + i * d, d), imputes);
    reasons[i] = verdict.reason, scores(i) = verdict.score;
  }
  return py::make_tuple(from_reasons(reasons), std::move(scores));
}

}  // namespace

void bind_cells(py::module_& m) {
  m.def(
      "complete",
      [](const Rows& rows, const IndexArray& members, Matrix precision, const Context& context,
         const std::optional<Matrix>& cuts, std::optional<Output<double>> filled, bool draws,
         std::optional<Output<double>> distances, std::optional<Output<bool>> flagged,
         std::optional<Output<double>> residuals, bool wants_moments,
         const std::optional<Vector>& weights) {
        const CellModel model = cell_model(rows, std::move(precision), cuts);
        if (!cuts && (flagged || residuals)) throw py::value_error("cuts are needed");
        const Indices chosen = to_rows(members, rows);
        const Index count = std::ssize(chosen), cells = count * rows.columns;
        const auto data = [](auto& output, Index size) {
          return output ? data_of(*output, size) : nullptr;
        };
        if (weights && weights->size() != count) throw py::value_error("a weight a row is needed");
        Moments moments;
        const CellOutputs outputs{data(filled, cells),
                                  draws && filled,
                                  data(distances, count),
                                  data(flagged, cells),
                                  data(residuals, cells),
                                  nullptr,
                                  wants_moments ? &moments : nullptr,
                                  weights ? weights->data() : nullptr};
        released(context, [&](Executor& e) { complete(rows, chosen, model, outputs, e); });
        return from_moments(std::move(moments));
      },
      "rows"_a, "members"_a, "precision"_a, "context"_a, "cuts"_a = py::none(),
      "filled"_a.noconvert() = py::none(), "draws"_a = false,
      "distances"_a.noconvert() = py::none(), "flagged"_a.noconvert() = py::none(),
      "residuals"_a.noconvert() = py::none(), "moments"_a = false, "weights"_a = py::none());
  m.def(
      "flag_cells",
      [](const Rows& rows, const IndexArray& members, Matrix precision, const Matrix& cuts,
         Output<bool> flagged, bool resumes, const Context& context) {
        const CellModel model = cell_model(rows, std::move(precision), cuts);
        const Indices chosen = to_rows(members, rows);
        Matrix counts;
        Moments moments;
        const CellOutputs outputs{.flagged = data_of(flagged, std::ssize(chosen) * rows.columns),
                                  .flagged_by_side = &counts,
                                  .moments = &moments,
                                  .resumes = resumes};
        released(context, [&](Executor& e) { complete(rows, chosen, model, outputs, e); });
        give_back_tails(moments, model);
        return py::make_tuple(std::move(counts), from_moments(std::move(moments)));
      },
      "rows"_a, "members"_a, "precision"_a, "cuts"_a, "flagged"_a.noconvert(), "resumes"_a,
      "context"_a);
  m.def("verdicts_on_cells", &verdicts_on_cells);
  m.def("margins_of", &margins_of);
  m.def("wrapped", [](const Rows& rows) {
    py::array_t<double> out({rows.count, rows.columns});
    rows.load<double>(index_range(0, rows.count),
                      Eigen::Map<Matrix>(out.mutable_data(), rows.count, rows.columns));
    wrap(std::span(out.mutable_data(), out.size()));
    return out;
  });
  m.def("invert", [](const Matrix& matrix, const Context& context) {
    check_square(matrix, matrix.rows());
    return released(context, [&](Executor& e) { return invert(matrix, e); });
  });
}

}  // namespace robcov
