#include "adaptive/cuts/line_tests.hpp"

#include "adaptive/cuts/ceiling.hpp"
#include "adaptive/cuts/null_laws.hpp"

namespace robcov {
namespace {

std::optional<Cut> if_significant(std::optional<Cut> cut, const LineValues& values,
                                  Multiplicity tried) {
  return cut && is_significant(*cut, values, tried) ? cut : std::nullopt;
}

std::optional<Cut> test_ceiling(const Line& line, const LineValues& values, Multiplicity tried,
                                double height, const Leniency& leniency) {
  if (!leniency.may_trim) return std::nullopt;
  return if_significant(ceiling_cut(line, height, leniency.dropped_share), values, tried);
}

}  // namespace

double direction_ceiling(const Line& line, Multiplicity tried, const Leniency& leniency) {
  // With few rows a dimension, some direction makes much of any rows that are a little odd.
  const double scarcity =
      std::pow(1 - std::min(tried.dimension / line.rows(), kMostDimensionShare), -2);
  return kCeiling * leniency.heaviness * scarcity;
}

bool is_left_over_ceiling(const Line& line, const LineValues& values, Multiplicity tried,
                          double height, const Leniency& leniency) {
  return leniency.may_trim &&
         if_significant(unspared_cut(line, height, leniency.dropped_share), values, tried);
}

std::optional<Cut> test_column(const Line& line, const LineValues& values, const Levels& dropped,
                               Multiplicity tried, StrayLimit stray, const Leniency& leniency) {
  // A mixture does not raise a column's penalty, or a code could hide in one. It raises this.
  const ValleyDemand demand{.least_ratio = kLeastColumnRatio * chance_ratio(line.sample()) *
                                           leniency.mixture_factor()};
  if (auto cut = if_significant(
          valley_cut(line, {.irregularity = 1, .may_trim = leniency.may_trim}, demand, dropped),
          values, tried))
    return cut;
  if (auto cut = test_ceiling(line, values, tried, kColumnCeiling, leniency)) return cut;
  return stray_cut(line, stray);
}

std::optional<Cut> test_direction(const Line& line, const LineValues& values, Multiplicity tried,
                                  const Leniency& leniency) {
  if (auto cut = test_valleys(line, values, tried, leniency)) return cut;
  return test_ceiling(line, values, tried, direction_ceiling(line, tried, leniency), leniency);
}

std::optional<Cut> test_valleys(const Line& line, const LineValues& values, Multiplicity tried,
                                const Leniency& leniency) {
  const ValleyDemand demand{.least_ratio = std::sqrt(chance_ratio(line.sample()))};
  return if_significant(valley_cut(line, leniency, demand), values, tried);
}

std::optional<Cut> test_principal_line(const Line& line, const LineValues& values,
                                       Multiplicity tried, const Leniency& leniency) {
  const ValleyDemand demand{std::sqrt(chance_ratio(line.sample())), kPrincipalPenaltyShare};
  const std::optional<Cut> cut = if_significant(valley_cut(line, leniency, demand), values, tried);
  return !cut || cut->is_detached ? cut : test_valleys(line, values, tried, leniency);
}

}  // namespace robcov
