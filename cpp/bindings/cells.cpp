#include "bindings/convert.hpp"
#include "cells/complete.hpp"
#include "linalg/factor.hpp"

namespace robcov {

void bind_cells(py::module_& m) {
  m.def(
      "complete",
      [](const Rows& rows, const IndexArray& members, Matrix precision, const Context& context,
         const std::optional<Matrix>& cuts, std::optional<Output<double>> filled, bool draws,
         std::optional<Output<double>> distances, std::optional<Output<bool>> flagged,
         std::optional<Output<double>> residuals, bool wants_moments,
         const std::optional<Vector>& weights) {
        check_square(precision, rows.columns);
        if (cuts ? cuts->rows() != 2 || cuts->cols() != rows.columns : flagged || residuals) {
          throw py::value_error("the cuts do not match the columns");
        }
        const Indices chosen = to_rows(members, rows);
        const Index count = std::ssize(chosen), cells = count * rows.columns;
        const auto data = [](auto& output, Index size) {
          return output ? data_of(*output, size) : nullptr;
        };
        if (weights && weights->size() != count) throw py::value_error("a weight a row is needed");
        CellModel model{std::move(precision), {}, {}};
        if (cuts) model.low_cuts = cuts->row(0), model.high_cuts = cuts->row(1);
        Moments moments;
        const CellOutputs outputs{data(filled, cells),
                                  draws && filled,
                                  data(distances, count),
                                  data(flagged, cells),
                                  data(residuals, cells),
                                  wants_moments ? &moments : nullptr,
                                  weights ? weights->data() : nullptr};
        released(context, [&](Executor& e) { complete(rows, chosen, model, outputs, e); });
        return from_moments(std::move(moments));
      },
      "rows"_a, "members"_a, "precision"_a, "context"_a, "cuts"_a = py::none(),
      "filled"_a.noconvert() = py::none(), "draws"_a = false,
      "distances"_a.noconvert() = py::none(), "flagged"_a.noconvert() = py::none(),
      "residuals"_a.noconvert() = py::none(), "moments"_a = false, "weights"_a = py::none());
  m.def("invert", [](const Matrix& matrix, const Context& context) {
    check_square(matrix, matrix.rows());
    return released(context, [&](Executor& e) { return invert(matrix, e); });
  });
}

}  // namespace robcov
