#include <algorithm>

#include "bindings/convert.hpp"
#include "rule/f_law.hpp"

namespace robcov {
namespace {

template <typename Array>
void read_field(py::handle source, Array& field) {
  field = source.cast<Array>();
}
void read_field(py::handle source, QuadraticForm& form) {
  form = {source.attr("factor").cast<Matrix>(), source.attr("diagonal").cast<Vector>()};
}

template <typename Array>
py::object from_field(Array& field) {
  return py::cast(std::move(field));
}
py::object from_field(QuadraticForm& form) {
  return record("QuadraticForm")(std::move(form.factor), std::move(form.diagonal));
}

RowRule to_rule(const Rows& rows, const py::object& source) {
  RowRule rule;
  rule.for_each_field([&](const char* name, auto& field) { read_field(source.attr(name), field); });
  if (!rule.fits(rows.columns)) throw py::value_error("the rule does not match the rows");
  return rule;
}

}  // namespace

py::dict from_rule(RowRule rule) {
  py::dict fields;
  rule.for_each_field([&](const char* name, auto& field) { fields[name] = from_field(field); });
  return fields;
}

void bind_rule(py::module_& m) {
  m.def("f_survival", [](Vector values, double numerator, double denominator) {
    released({1, py::none()}, [&](Executor& e) {
      f_survival(std::span(values.data(), values.size()), numerator, denominator, e);
    });
    return values;
  });
  py::class_<KnownRows>(m, "KnownRows", py::module_local())
      .def(py::init([](const Rows& rows, const IndexArray& members,
                       const Output<std::uint64_t>& hashes, const Output<std::uint8_t>& codes,
                       const Output<double>& scores, const Output<int>& directions) {
        const Indices chosen = to_rows(members, rows);
        for (const Index size : {hashes.size(), codes.size(), scores.size(), directions.size()}) {
          if (size != members.size()) throw py::value_error("the verdicts do not match the rows");
        }
        std::vector<Verdict> verdicts(chosen.size());
        for (size_t i = 0; i < chosen.size(); ++i) {
          if (codes.data()[i] >= ReasonCounts().size()) throw py::value_error("no such reason");
          verdicts[i] = {Reason{codes.data()[i]}, scores.data()[i], directions.data()[i]};
        }
        return KnownRows(rows, chosen, {hashes.data(), chosen.size()}, std::move(verdicts));
      }));
  m.def("apply_rule", [](const Rows& rows, const py::object& source, const IndexArray& skipped,
                         const KnownRows* known, Output<double> stretch,
                         Output<std::uint8_t> reasons, Output<double> scores,
                         Output<int> directions, bool wants_moments, const Context& context) {
    const RowRule rule = to_rule(rows, source);
    const Indices passed = to_rows(skipped, rows);
    if (std::adjacent_find(passed.begin(), passed.end(), std::greater_equal{}) != passed.end()) {
      throw py::value_error("skipped rows must ascend");
    }
    Moments kept;
    const RuleExceptions exceptions{passed, known, data_of(stretch, rows.count)};
    const RuleOutputs outputs{reinterpret_cast<Reason*>(data_of(reasons, rows.count)),
                              data_of(scores, rows.count), wants_moments ? &kept : nullptr,
                              data_of(directions, rows.count)};
    const ReasonCounts counts = released(
        context, [&](Executor& e) { return apply_rule(rows, rule, exceptions, outputs, e); });
    return py::make_tuple(counts, from_moments(std::move(kept)));
  });
}

}  // namespace robcov
