#include "adaptive/group.hpp"

#include <algorithm>
#include <array>

#include "adaptive/chance.hpp"
#include "base/sort.hpp"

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

Line Group::line(const Mask& kept) const {
  std::vector<float> chosen = values_where(values, kept);
  // A fit looks along hundreds of directions. A column's ties must stay as they are.
  is_column() ? sort_floats(chosen) : sort_tails(chosen);
  return {std::move(chosen), blur, kept.size()};
}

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
  // Sums for the rows below the evidence's interval, within it, and above it.
  struct Sums {
    double count = 0, first = 0, second = 0;
  };
  std::array<Sums, 3> parts;
  const FloatVector& seen = is_column() ? values : fitted;
  const double origin = std::clamp(0.0F, cut.witness.lower, cut.witness.upper);
  for (Index i = 0; i < kept.size(); ++i) {
    if (!kept(i)) continue;
    Sums& part = parts[(values(i) >= cut.witness.lower) + (values(i) > cut.witness.upper)];
    const double x = seen(i) - origin;
    part = {part.count + 1, part.first + x, part.second + x * x};
  }
  const auto& [below, within, above] = parts;
  const auto squares = [&](const Sums& part) {
    const double about_mean = part.second - part.first * part.first / std::max(part.count, 1.0);
    return std::max(about_mean, 0.0) + part.count * (blur * blur + 1e-36);
  };
  const auto size = static_cast<Index>(below.count + above.count),
             n = size + static_cast<Index>(within.count);
  if (size == 0 || size == n) return false;
  double log_subsets = std::log(size * (is_column() ? freedom : 1));
  log_subsets +=
      Eigen::ArrayXd::NullaryExpr(size, [n](Index k) { return (n - k) / (k + 1.0); }).log().sum();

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
