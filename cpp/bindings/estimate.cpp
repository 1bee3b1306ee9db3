#include "bindings/convert.hpp"
#include "estimate/finish.hpp"

namespace robcov {
namespace {

/// A copy, so that the core may work in place.
Moments to_moments(const py::tuple& fields) {
  Moments moments{fields[0].cast<double>(), fields[1].cast<double>(), fields[2].cast<Vector>(),
                  fields[3].cast<Matrix>()};
  check_square(moments.gram, moments.sum.size());
  return moments;
}

}  // namespace

void bind_estimate(py::module_& m) {
  using Weights = py::array_t<double, py::array::c_style | py::array::forcecast>;
  m.def(
      "moments",
      [](const Rows& rows, const IndexArray& members, const Context& context,
         const std::optional<Weights>& weights) {
        const Indices which = to_rows(members, rows);
        WeightedRows chosen{which};
        if (weights) {
          if (weights->size() != members.size()) throw py::value_error("a weight a row is needed");
          chosen.weights = {weights->data(), which.size()};
        }
        return from_moments(
            released(context, [&](Executor& e) { return weighted_moments(rows, chosen, e); }));
      },
      "rows"_a, "members"_a, "context"_a, "weights"_a = py::none());
  m.def("move_origin", [](const py::tuple& fields, const Vector& origin) {
    Moments moments = to_moments(fields);
    check_square(moments.gram, origin.size());
    moments.move_origin(origin);
    return from_moments(std::move(moments));
  });
  m.def("covariance", [](const py::tuple& fields) {
    return covariance_of(to_moments(fields), fields[0].cast<double>());
  });
  m.def("finish", [](const py::tuple& fields, const Vector& center, const Vector& multiplier,
                     bool about_zero, double divisor) {
    Moments moments = to_moments(fields);
    check_square(moments.gram, center.size());
    check_square(moments.gram, multiplier.size());
    Estimate estimate = finish(std::move(moments), center, multiplier, about_zero, divisor);
    return py::make_tuple(std::move(estimate.location), std::move(estimate.covariance));
  });
}

}  // namespace robcov
