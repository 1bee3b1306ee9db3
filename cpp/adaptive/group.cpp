#include "adaptive/group.hpp"

#include <algorithm>

#include "adaptive/chance.hpp"

namespace robcov {
namespace {

// A direction can be fitted to set any few rows apart. A cut must be this surprising: a chance near
// 0.1%, since the bound is loose.
constexpr double kLeastSurprise = 4.5;
// A column is seldom Gaussian, whatever the rest of the data is. Its own ceiling is this high, and
// it answers to that of directions too once the search comes to it.
constexpr double kColumnCeiling = 8;
// Wild rows put a shelf behind the tail of every column. That is no reason to cut the tail's end.
// A column's price does not rise with crowding, or a code could hide in a mixture. This does.
constexpr double kLeastColumnGain = 1.5;

FloatVector values_at(const FloatVector& values, IndexSpan positions) {
  FloatVector chosen(positions.size());
  for (Index i = 0; i < chosen.size(); ++i) chosen(i) = values(positions[i]);
  return chosen;
}

}  // namespace

bool Group::judge(const Split& rows, const Terms& terms) {
  const FloatVector kept = values_at(values, rows.kept);
  const Tally tally(span_of(kept), blur, std::min(core_size(values.size()), kept.size()));
  const Line line(tally, tally.center(), blur, values.size());
  if (!is_column()) return judge(line, span_of(kept), span_of(values_at(fitted, rows.kept)), terms);
  return judge(line, span_of(kept), span_of(kept), terms,
               tally.of(span_of(values_at(values, rows.dropped))));
}

bool Group::judge(const Line& line, FloatSpan kept, FloatSpan kept_fitted, const Terms& terms,
                  const Levels& dropped) {
  const auto take = [&](const std::optional<Cut>& found) {
    if (found) cut = *found;
    return found.has_value();
  };
  const auto holds = [&](const std::optional<Cut>& found) {
    return take(found) && is_beyond_chance(kept, kept_fitted);
  };
  if (is_column()) {
    return holds(line.valley_cut(
               {.irregularity = 1,
                .least_gain = kLeastColumnGain * chance_gain(line.sample()) * terms.toll()},
               dropped)) ||
           holds(line.ceiling_cut(kColumnCeiling, terms.spent)) || take(line.stray_cut(stray));
  }
  // With few rows a dimension, some direction makes much of any rows that are a little odd.
  const double scarcity = std::pow(1 - std::min(freedom / line.rows(), 0.5), -2);
  return has_valley(line, kept, kept_fitted, terms) ||
         holds(line.ceiling_cut(kCeiling * terms.heaviness * scarcity, terms.spent));
}

bool Group::has_valley(const Line& line, FloatSpan kept, FloatSpan kept_fitted, Terms terms) {
  terms.least_gain = std::sqrt(chance_gain(line.sample()));
  const std::optional<Cut> found = line.valley_cut(terms);
  if (found) cut = *found;
  return found && is_beyond_chance(kept, kept_fitted);
}

bool Group::is_beyond_chance(FloatSpan kept, FloatSpan kept_fitted) const {
  // Sums for the rows below the evidence's interval, within it, and above it.
  struct Sums {
    double count = 0, first = 0, second = 0;
  };
  const double origin = std::clamp(0.0F, cut.witness.lower, cut.witness.upper);
  const auto sums_of = [&](auto holds) {
    // Separate sums for each place in a step, so that the compiler may vectorize them.
    constexpr size_t kStep = 16;
    double counts[kStep] = {}, firsts[kStep] = {}, seconds[kStep] = {};
    const auto add = [&](size_t i, size_t place) {
      const double weight = holds(kept[i]) ? 1.0F : 0.0F, x = weight * (kept_fitted[i] - origin);
      counts[place] += weight;
      firsts[place] += x;
      seconds[place] += x * x;
    };
    size_t i = 0;
    for (; i + kStep <= kept.size(); i += kStep) {
      ROBCOV_KEEP_LOOP
      for (size_t place = 0; place < kStep; ++place) add(i + place, place);
    }
    for (; i < kept.size(); ++i) add(i, 0);
    const auto total = [](const double* parts) {
      return std::accumulate(parts, parts + kStep, 0.0);
    };
    return Sums{total(counts), total(firsts), total(seconds)};
  };
  const float lower = cut.witness.lower, upper = cut.witness.upper;
  const Sums below = std::isinf(lower) ? Sums{} : sums_of([=](float x) { return x < lower; }),
             above = std::isinf(upper) ? Sums{} : sums_of([=](float x) { return x > upper; }),
             within = sums_of([=](float x) { return (x >= lower) & (x <= upper); });
  const auto squares = [&](const Sums& part) {
    const double about_mean = part.second - part.first * part.first / std::max(part.count, 1.0);
    return std::max(about_mean, 0.0) + part.count * (blur * blur + 1e-36);
  };
  const auto size = static_cast<Index>(below.count + above.count),
             n = size + static_cast<Index>(within.count);
  if (size == 0 || size == n) return false;
  const double log_subsets = std::log(size * (is_column() ? freedom : 1)) + log_choose(n, size);

  // Either the rows lie in a cluster or two, or else each takes a degree of freedom of its own.
  const double dimension = is_column() ? 1 : freedom, sides = (below.count > 0) + (above.count > 0);
  const double all = squares({1.0 * n, below.first + within.first + above.first,
                              below.second + within.second + above.second}),
               rest = squares(within);
  const double clustered =
      surprise(n, dimension + sides - 1, all / (rest + squares(below) + squares(above)),
               log_subsets + size * std::log(sides));
  const double diffuse = surprise(n, dimension + size - 1, all / rest, log_subsets);
  return std::max(clustered, diffuse) > kLeastSurprise;
}

std::vector<Group> worst_first(std::vector<Group> groups) {
  std::stable_sort(groups.begin(), groups.end(),
                   [](const Group& a, const Group& b) { return a.cut.merit > b.cut.merit; });
  return groups;
}

}  // namespace robcov
