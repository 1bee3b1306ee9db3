#pragma once

// Between Python's objects and the core's. Only this folder knows Python, and
// python/robcov_fast/_native/_core.pyi describes what it exports.
//
// It is compiled once, at the baseline level, and linked with each level's core. So it must use
// nothing from linalg/tile.hpp or linalg/products.hpp, whose sizes differ between levels.

#include "base/eigen.hpp"
// It must come before the next.
#include <pybind11/eigen.h>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "bindings/gil.hpp"
#include "rule/apply.hpp"

namespace robcov {

namespace py = pybind11;
using namespace py::literals;

using IndexArray = py::array_t<Index, py::array::c_style | py::array::forcecast>;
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
  const WithoutGil release;
  Executor executor(context.threads, [&context](const char* stage, double fraction) {
    with_gil([&] {
      if (PyErr_CheckSignals() != 0) throw py::error_already_set();
      if (!context.progress.is_none()) context.progress(stage, fraction);
    });
  });
  return work(executor);
}

inline Rows view_of(const py::array& array, const Vector& center, const Vector& multiplier) {
  const bool is_float32 = py::isinstance<py::array_t<float>>(array);
  const Index size = array.itemsize();
  if (array.ndim() != 2 || !(is_float32 || py::isinstance<py::array_t<double>>(array)) ||
      !(array.flags() & py::detail::npy_api::NPY_ARRAY_ALIGNED_) ||
      center.size() != array.shape(1) || multiplier.size() != array.shape(1)) {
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

inline Rows view_of(const py::array& array) {
  const Index d = array.ndim() == 2 ? array.shape(1) : 0;
  return view_of(array, Vector::Zero(d), Vector::Ones(d));
}

inline Indices to_rows(const IndexArray& indices, const Rows& rows) {
  Indices chosen(indices.data(), indices.data() + indices.size());
  for (const Index row : chosen) {
    if (row < 0 || row >= rows.count) throw py::index_error("row number out of range");
  }
  return chosen;
}

inline void check_square(const ConstView<double>& matrix, Index size) {
  if (matrix.rows() != size || matrix.cols() != size) {
    throw py::value_error("the matrix does not match the columns");
  }
}

inline IndexArray from_indices(const Indices& rows) {
  return IndexArray(std::ssize(rows), rows.data());
}

inline py::array from_ints(const std::vector<int>& values) {
  return py::array_t<int>(std::ssize(values), values.data());
}

inline py::array from_reasons(const std::vector<Reason>& reasons) {
  return py::array_t<std::uint8_t>(std::ssize(reasons),
                                   reinterpret_cast<const std::uint8_t*>(reasons.data()));
}

/// A class of _native/records.py.
inline py::object record(const char* name) {
  constexpr const char* kRecords = "robcov_fast._native.records";
  // An import costs far more than a look in sys.modules.
  const py::handle loaded = PyDict_GetItemString(PyImport_GetModuleDict(), kRecords);
  return py::getattr(loaded ? loaded : py::handle(py::module_::import(kRecords)), name);
}

/// As MomentFields of _native/records.py.
inline py::tuple from_moments(Moments moments) {
  return py::make_tuple(moments.weight, moments.squared_weight, std::move(moments.sum),
                        std::move(moments.gram));
}

/// The data of an output with `size` entries, or null for an empty one.
template <typename T>
T* data_of(Output<T>& output, Index size) {
  if (output.size() == 0) return nullptr;
  if (output.size() != size) throw py::value_error("the outputs do not match the rows");
  return output.mutable_data();
}

/// The fields of a RowRule of _rules/row_rule.py, by name.
py::dict from_rule(RowRule rule);

void bind_rows(py::module_& m);
void bind_estimate(py::module_& m);
void bind_rule(py::module_& m);
void bind_exact(py::module_& m);
void bind_adaptive(py::module_& m);
void bind_cells(py::module_& m);

}  // namespace robcov
