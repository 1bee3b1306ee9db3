#include "bindings/convert.hpp"
#include "linalg/scaling.hpp"

namespace robcov {

// Classes are module-local, since the modules of several instruction sets may be loaded at once.
void bind_rows(py::module_& m) {
  py::class_<Context>(m, "Context", py::module_local()).def(py::init<int, py::object>());
  py::class_<Rows>(m, "Rows", py::module_local())
      .def(py::init(py::overload_cast<const py::array&, const Vector&, const Vector&>(&view_of)),
           "array"_a.noconvert(), "center"_a, "multiplier"_a, py::keep_alive<1, 2>())
      .def(py::init(py::overload_cast<const py::array&>(&view_of)), "array"_a.noconvert(),
           py::keep_alive<1, 2>());
  m.def("standardize", [](const Rows& rows, bool recenter, const Context& context) {
    const Rows scaled =
        released(context, [&](Executor& e) { return standardized(rows, recenter, e); });
    return py::make_tuple(scaled.center, scaled.multiplier);
  });
  m.def("trimmed_mean", [](const Rows& rows, const Context& context) {
    return released(context, [&](Executor& e) { return trimmed_mean(rows, e); });
  });
  m.def("underflows", [](const Rows& rows, const IndexArray& members, const Matrix& gram,
                         const Context& context) {
    check_square(gram, rows.columns);
    const Indices chosen = to_rows(members, rows);
    return released(context, [&](Executor& e) { return underflows(rows, chosen, gram, e); });
  });
}

}  // namespace robcov
