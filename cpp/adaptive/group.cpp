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

std::vector<float> values_where(const FloatVector& values, const Mask& wanted) {
  std::vector<float> chosen(wanted.size() + 1);
  size_t size = 0;
  for (Index i = 0; i < wanted.size(); ++i) {
    chosen[size] = values(i);
    size += wanted(i);
  }
  chosen.resize(size);
  return chosen;
}

}  // namespace

Line Group::line(const Mask& kept) const { return {values_where(values, kept), blur, kept.size()}; }

bool Group::judge(const Line& line, const Mask& kept, const Terms& terms) {
  const auto take = [&](const std::optional<Cut>& found) {
    if (found) cut = *found;
    return found.has_value();
  };
  const auto holds = [&](const std::optional<Cut>& found) {
    return take(found) && is_beyond_chance(kept);
  };
  if (is_column()) {
    return holds(line.valley_cut(
               {.irregularity = 1,
                .least_gain = kLeastColumnGain * chance_gain(kept.size()) * terms.toll()},
               values_where(values, !kept))) ||
           holds(line.ceiling_cut(kColumnCeiling, terms.spent)) || take(line.stray_cut(stray));
  }
  // With few rows a dimension, some direction makes much of any rows that are a little odd.
  const double scarcity = std::pow(1 - std::min(freedom / kept.count(), 0.5), -2);
  Terms own = terms;
  own.least_gain = std::sqrt(chance_gain(kept.size()));
  return holds(line.valley_cut(own)) ||
         holds(line.ceiling_cut(kCeiling * terms.heaviness * scarcity, terms.spent));
}

bool Group::is_beyond_chance(const Mask& kept) const {
  const FloatVector& seen = is_column() ? values : fitted;
  const auto squares = [&](const Mask& rows) {
    const std::vector<float> chosen = values_where(seen, rows);
    const auto x = Eigen::ArrayXf::Map(chosen.data(), std::ssize(chosen)).cast<double>();
    return chosen.empty() ? 0
                          : (x - x.mean()).square().sum() + chosen.size() * (blur * blur + 1e-36);
  };
  const Mask below = kept && values.array() < cut.witness.lower;
  const Mask above = kept && values.array() > cut.witness.upper;
  const Index n = kept.count(), size = below.count() + above.count();
  if (size == 0 || size == n) return false;
  double log_subsets = std::log(size * (is_column() ? freedom : 1));
  for (Index k = 0; k < size; ++k) log_subsets += std::log((n - k) / (k + 1.0));

  // Either the rows lie in a cluster or two, or else each takes a degree of freedom of its own.
  const double dimension = is_column() ? 1 : freedom, sides = below.any() + above.any();
  const double all = squares(kept), rest = squares(kept && !below && !above);
  const double clustered =
      surprise(n, dimension + sides - 1, all / (rest + squares(below) + squares(above)),
               log_subsets + size * std::log(sides));
  const double diffuse = surprise(n, dimension + size - 1, all / rest, log_subsets);
  return std::max(clustered, diffuse) > kLeastSurprise;
}

std::vector<Group> worst_first(std::vector<Group> groups) {
  std::ranges::stable_sort(groups, std::greater{}, [](const Group& g) { return g.cut.merit; });
  return groups;
}

}  // namespace robcov
