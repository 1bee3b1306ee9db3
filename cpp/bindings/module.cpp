#include "base/cpu.hpp"
#include "bindings/convert.hpp"

namespace robcov {
namespace {

void bind_all(py::module_& m) {
  m.def("supported_level", &supported_level);
  m.attr("compiler") = ROBCOV_COMPILER;
  m.attr("eigen_version") = EIGEN_VERSION_STRING;
  bind_rows(m);
  bind_estimate(m);
  bind_rule(m);
  bind_exact(m);
  bind_adaptive(m);
  bind_cells(m);
}

}  // namespace
}  // namespace robcov

// Each level's module links this same object, and Python looks up the one name that it needs.
// The core has no state beyond one call, and so needs no GIL.
PYBIND11_MODULE(_core_baseline, m, pybind11::mod_gil_not_used()) { robcov::bind_all(m); }
PYBIND11_MODULE(_core_v3, m, pybind11::mod_gil_not_used()) { robcov::bind_all(m); }
PYBIND11_MODULE(_core_v4, m, pybind11::mod_gil_not_used()) { robcov::bind_all(m); }
