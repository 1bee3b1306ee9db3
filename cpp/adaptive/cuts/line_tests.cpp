#include "adaptive/cuts/line_tests.hpp"

#include "adaptive/cuts/ceiling.hpp"
#include "adaptive/cuts/null_laws.hpp"

namespace robcov {
namespace {

std::optional<Cut> if_significant(std::optional<Cut> cut, const LineValues& values,
                                  Multiplicity tried) {
  return cut && is_significant(*cut, values, tried) ? cut : std::nullopt;
}

ValleyDemand demand_of(const Line& line, const Limits& limits) {
  const double chance = chance_ratio(line.sample());
  ValleyDemand demand{limits.valley, std::sqrt(chance), kInfinity, limits.heaviness};
  if (limits.is_strict) return demand;
  demand.ceiling.height *= chance;
  demand.ceiling.power += kGonePower * line.share_outside(line.sums().all());
  demand.most_index = kDetachedIndex;
  return demand;
}

/// A line that needs more room has a gross ceiling that is `factor` times as high. The strict one
/// only begins `room` higher.
std::optional<Cut> test_ceiling(const Line& line, const LineValues& values, Multiplicity tried,
                                const Limits& limits, double factor, double room) {
  Ceiling ceiling = limits.ceiling;
  if (!limits.is_strict) ceiling.height *= factor * chance_ratio(line.sample());
  return if_significant(ceiling_cut(line, ceiling, limits.is_strict ? room : 0), values, tried);
}

}  // namespace

std::optional<Cut> test_column(const Line& line, const LineValues& values, Multiplicity tried,
                               StrayLimit stray, const Limits& limits) {
  const ValleyDemand demand{.ceiling = demand_of(line, limits).ceiling,
                            .least_ratio = kLeastColumnRatio * chance_ratio(line.sample()),
                            .is_column = true};
  if (auto cut = if_significant(valley_cut(line, demand), values, tried)) return cut;
  if (auto cut = test_ceiling(line, values, tried, limits, kGrossColumnFactor, kStrictColumnRoom))
    return cut;
  return stray_cut(line, stray);
}

std::optional<Cut> test_direction(const Line& line, const LineValues& values, Multiplicity tried,
                                  const Limits& limits) {
  if (auto cut = test_valleys(line, values, tried, limits)) return cut;
  const double factor = limits.heaviness * scarcity_ratio(tried.dimension / line.rows());
  return test_ceiling(line, values, tried, limits, factor, limits.ceiling.height * (factor - 1));
}

std::optional<Cut> test_valleys(const Line& line, const LineValues& values, Multiplicity tried,
                                const Limits& limits) {
  return if_significant(valley_cut(line, demand_of(line, limits)), values, tried);
}

std::optional<Cut> test_principal_line(const Line& line, const LineValues& values,
                                       Multiplicity tried, const Limits& limits) {
  Limits lower = limits;
  if (limits.is_strict) lower.valley.power *= kPrincipalPowerShare;
  const std::optional<Cut> cut = test_valleys(line, values, tried, lower);
  return !cut || cut->is_detached ? cut : test_valleys(line, values, tried, limits);
}

}  // namespace robcov
