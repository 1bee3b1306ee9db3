#include "adaptive/line.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/sort.hpp"

namespace robcov {
namespace {

// How fast the ceiling rises with the share of rows at stake. Laplace's tails just stay under it.
constexpr double kRise = 2.3;
// A cut goes this far below the ceiling, so that the next, slightly turned line needs none.
constexpr double kUndercut = 0.95;
// A tail is read in steps of this ratio.
constexpr double kStep = 1.15;
// A valley is a stretch whose index is too low for a variance to exist, even with kDoubt added to
// the root of its count of rows.
constexpr double kValleyIndex = 1.5, kDoubt = 1.7;
// Below this index, the rows behind a valley are detached.
constexpr double kDetached = 0.1;

// A share s of the rows goes from behind a valley if it multiplies the mean square by exp(price s).
constexpr double kPrice = 7;
// Irregular data has large groups and shelves of its own. Its price rises with their share and
// index.
constexpr double kGroupPrice = 80, kMostGroupPrice = 9, kShelfPrice = 45;
// Heavy tails make shallow valleys even among few rows: heaviness^(kHeavyShelf index) more is
// asked.
constexpr double kHeavyShelf = 4;

// Sums of squares are kept at this spacing, so that a vector unit can make them.
constexpr Index kStride = 8;

/// Infinite where no core would be left.
double rise(double share) { return std::pow(std::max(1 - share / (1 - kCoreShare), 0.0), -kRise); }

}  // namespace

Line::Line(std::vector<float> values, double blur, Index sample, std::optional<float> center)
    : blur_(std::max(blur, 1e-18)), sample_(sample) {
  const Index size = std::ssize(values), core = std::min(core_size(sample), size);
  const Index choices = size - core + 1;
  const auto widths =
      Eigen::ArrayXf::Map(&values[core - 1], choices) - Eigen::ArrayXf::Map(values.data(), choices);
  const float narrowest = widths.minCoeff();
  Index start = 0;
  while (start + 1 < choices && widths(start) > narrowest) ++start;
  center_ = center.value_or(Eigen::ArrayXf::Map(&values[start], core).cast<double>().mean());

  const auto middle = std::lower_bound(values.begin(), values.end(), center_);
  below_.assign(std::make_reverse_iterator(middle), values.rend());
  above_.assign(middle, values.end());
  for (float& value : below_) value = center_ - value;
  for (float& value : above_) value -= center_;
  std::merge(below_.begin(), below_.end(), above_.begin(), above_.end(), values.begin());
  distances_ = std::move(values);
  squares_.resize(size / kStride + 1);
  for (Index k = 0; k < size / kStride; ++k) {
    squares_[k + 1] = squares_[k] + Eigen::Array<float, kStride, 1>::Map(&distances_[k * kStride])
                                        .cast<double>()
                                        .square()
                                        .sum();
  }

  // The core grows until it holds every value within its own edge.
  for (Index inside = core, before = 0; inside > before;) {
    edge_ = static_cast<float>(kEdge * std::sqrt(mean_square(inside)));
    before = std::exchange(inside, count_within(edge_));
  }
}

double Line::mean_square(Index nearest) const {
  double sum = squares_[nearest / kStride];
  for (Index i = nearest / kStride * kStride; i < nearest; ++i)
    sum += 1.0 * distances_[i] * distances_[i];
  return sum / nearest + blur_ * blur_;
}

void Line::narrow_edge(float distance) {
  const Index core = std::min(core_size(sample_), std::ssize(distances_));
  edge_ = std::min(edge_, std::max(distance, distances_[core - 1]));
}

Index Line::count_within(double distance) const {
  return std::upper_bound(distances_.begin(), distances_.end(), distance) - distances_.begin();
}

std::optional<Cut> Line::ceiling_cut(double ceiling, double spent) const {
  const Index size = std::ssize(distances_), core = core_size(sample_);
  if (size <= core || mean_square(size) <= ceiling * mean_square(core)) return std::nullopt;
  double allowed = mean_square(size);
  Index witness = size;
  // Cores that leave out nearly the same number of rows say the same, so the steps grow by 3%.
  for (Index count = size; count >= core; count -= 1 + (size - count) / 32) {
    // Equal values stay together.
    const bool is_tied = count < size && distances_[count] == distances_[count - 1];
    const Index nearest = is_tied ? count_within(distances_[count - 1]) : count;
    const double share = 1.0 * (size - nearest) / sample_;
    // The rise is above its tangent at zero, which often settles it without a power.
    const double least = kCeiling * kRise * share / (1 - kCoreShare);
    if (mean_square(nearest) * (ceiling + least) >= allowed) {
      if (mean_square(core) * (ceiling + least) >= allowed) break;
      continue;
    }
    const double height =
        std::max(ceiling + kCeiling * (rise(share) - 1), kCeiling * rise(spent + share));
    if (mean_square(core) * height >= allowed) break;
    const double most = mean_square(nearest) * height;
    if (most < allowed) std::tie(allowed, witness) = std::pair(most, nearest);
  }
  if (witness == size) return std::nullopt;

  Index fits = size - 1;
  while (fits > witness &&
         (mean_square(fits) > kUndercut * allowed || distances_[fits] == distances_[fits - 1]))
    --fits;
  // It would be arbitrary to keep a part of a cluster that stands apart.
  for (Index count = fits; count >= witness; --count) {
    if (distances_[count] <= kGapRatio * (distances_[count - 1] + blur_)) continue;
    fits = count;
    break;
  }
  const auto holding = [&](Index count) {
    const float reach = std::midpoint(distances_[count - 1], distances_[count]);
    return Interval{center_ - reach, center_ + reach};
  };
  return Cut{holding(fits), holding(witness), mean_square(size) / mean_square(witness),
             mean_square(size) / allowed};
}

// A stretch's exposure is the integral over log t of the count beyond t. The likelihood of an index
// a is then a^rows exp(-a exposure), so rows / exposure estimates it.
Line::Place Line::valley(const std::vector<float>& side, float farthest) const {
  struct Mark {
    double distance;
    Index beyond;
    double exposure;
  };
  const auto beyond = [&](double t) {
    return side.end() - std::upper_bound(side.begin(), side.end(), t);
  };
  std::vector<Mark> marks{{edge_, beyond(edge_), 0}};
  while (marks.back().distance < farthest) {
    // A step is never so narrow that it fits between two levels, and takes a gap in one.
    const Mark near = marks.back();
    const double far = std::max({kStep * near.distance, near.distance + kEdge * blur_,
                                 1.0 * std::nextafter(side.end()[-near.beyond], 0.0F)});
    const double exposure = (near.beyond + beyond(far)) / 2.0 * std::log(far / near.distance);
    marks.push_back({far, beyond(far), near.exposure + exposure});
  }
  marks.pop_back();

  Place best;
  double least = kValleyIndex;
  for (auto near = marks.begin(); near != marks.end(); ++near) {
    for (auto far = near + 1; far != marks.end(); ++far) {
      const double rows = near->beyond - far->beyond, exposure = far->exposure - near->exposure;
      const double highest = std::pow(std::sqrt(rows) + kDoubt, 2) / exposure;
      if (highest >= least) continue;
      least = highest;
      // New rows fare best with a cut in the middle of a gap. On a shelf the rows are bad already.
      const double index = (rows + kDoubt) / exposure;
      const double place = std::lerp(near->distance, far->distance,
                                     std::max(1 - rows / exposure / (2 * kDetached), 0.0) / 2);
      best = {static_cast<float>(std::min(place, kGapRatio * near->distance)), index};
    }
  }
  return best;
}

std::optional<Cut> Line::best_of(Place below, Place above, const Terms& terms) const {
  const Index size = std::ssize(distances_);
  std::optional<Cut> best;
  for (const auto& [low, high] : {std::pair(below, above), {below, Place{}}, {Place{}, above}}) {
    if (std::isinf(low.distance) && std::isinf(high.distance)) continue;
    Index count = 0;
    double squares = 0;
    for (const auto& [side, reach] : {std::pair(&below_, low.distance), {&above_, high.distance}}) {
      const Index inside = std::upper_bound(side->begin(), side->end(), reach) - side->begin();
      squares += Eigen::ArrayXf::Map(side->data(), inside).cast<double>().square().sum();
      count += inside;
    }
    if (count < core_size(sample_) || count == size) continue;
    const double index = std::max(low.index, high.index);
    const double share = 1.0 * (size - count) / sample_;
    const double surcharge = std::min(kGroupPrice * share, kMostGroupPrice) + kShelfPrice * index;
    const double price = std::max(kPrice * terms.toll(), kPrice + terms.irregularity * surcharge);
    const double gain = mean_square(size) / (squares / count + blur_ * blur_);
    const double merit = gain / std::exp(terms.discount * price * share) /
                         std::pow(terms.heaviness, kHeavyShelf * index);
    if (gain < terms.least_gain || merit <= (best ? best->merit : 1)) continue;
    const Interval kept{center_ - low.distance, center_ + high.distance};
    best = {kept, kept, gain, merit, true, index < kDetached};
  }
  return best;
}

std::optional<Cut> Line::valley_cut(const Terms& terms, std::span<const float> dropped) const {
  const auto place = [&](const std::vector<float>& side, auto distance_of) {
    std::vector<float> tail(std::upper_bound(side.begin(), side.end(), edge_), side.end());
    if (tail.empty()) return Place{};
    for (const float value : dropped) {
      if (distance_of(value - center_) > edge_) tail.push_back(distance_of(value - center_));
    }
    if (!dropped.empty()) sort_floats(tail);
    return valley(tail, side.back());
  };
  if (auto cut = best_of(place(below_, std::negate{}), place(above_, std::identity{}), terms))
    return cut;
  // A few rows on each side may be evidence only together.
  const Place both = place(distances_, [](float value) { return std::abs(value); });
  return best_of(both, both, terms);
}

std::optional<Cut> Line::stray_cut(const StrayLimit& limit) const {
  for (Index count = count_within(edge_); count < std::ssize(distances_); ++count) {
    const auto reach = static_cast<float>(std::max(limit.deviations * std::sqrt(mean_square(count)),
                                                   1.0 * limit.ratio * distances_[count - 1]));
    if (distances_[count] > reach) return best_of({reach}, {reach}, {.irregularity = 1});
  }
  return std::nullopt;
}

}  // namespace robcov
