#include "bindings/convert.hpp"
#include "estimate/class_sums.hpp"
#include "estimate/finish.hpp"
#include "estimate/nearest_centres.hpp"

namespace robcov {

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
  m.def("class_sums", [](const Rows& rows, const IndexArray& labels, const Weights& weights,
                         Index classes, const Context& context) {
    if (labels.size() != rows.count || weights.size() != rows.count)
      throw py::value_error("a label and a weight a row are needed");
    const IndexSpan own(labels.data(), rows.count);
    const std::span given(weights.data(), own.size());
    for (Index i = 0; i < rows.count; ++i) {
      if (given[i] > 0 && (own[i] < 0 || own[i] >= classes)) throw py::index_error("no such class");
    }
    ClassSums found =
        released(context, [&](Executor& e) { return class_sums(rows, own, given, classes, e); });
    return py::make_tuple(std::move(found.sums), std::move(found.weights));
  });
  m.def("nearest_centres", [](const ConstView<double>& rows, const ConstView<double>& stretch,
                              const IndexArray& own, const ConstView<double>& centres,
                              const Vector& offsets, const Context& context) {
    if (stretch.rows() != rows.rows() || stretch.cols() != rows.cols() ||
        own.size() != rows.rows() || centres.cols() != rows.cols() ||
        offsets.size() != centres.rows())
      throw py::value_error("the shapes of the rows and the centres do not agree");
    NearestCentres found = released(context, [&](Executor& e) {
      return nearest_centres(rows, stretch, IndexSpan(own.data(), own.size()), centres, offsets, e);
    });
    return py::make_tuple(from_indices(found.centres), std::move(found.gaps));
  });
  m.def("move_origin", [](double weight, Vector sum, Matrix gram, const Vector& origin) {
    check_square(gram, sum.size());
    check_square(gram, origin.size());
    Moments moments{weight, 0, std::move(sum), std::move(gram)};
    moments.move_origin(origin);
    return py::make_tuple(std::move(moments.sum), std::move(moments.gram));
  });
  // NumPy allocates the outputs: it asks for huge pages, which are far quicker to fill.
  m.def("write_covariance",
        [](double weight, const Vector& sum, const ConstView<double>& gram, View<double> out) {
          check_square(gram, sum.size());
          check_square(out, sum.size());
          write_covariance({weight, sum, gram}, out);
        });
  m.def("finish",
        [](double weight, const Vector& sum, const ConstView<double>& gram, const Vector& center,
           const Vector& multiplier, bool about_zero, double divisor, View<double> out) {
          for (const Index size : {sum.size(), center.size(), multiplier.size()})
            check_square(gram, size);
          check_square(out, sum.size());
          return finish({weight, sum, gram}, center, multiplier, about_zero, divisor, out);
        });
}

}  // namespace robcov
