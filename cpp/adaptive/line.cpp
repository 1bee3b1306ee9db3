#include "adaptive/line.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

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

/// Infinite where no core would be left.
double rise(double share) { return std::pow(std::max(1 - share / (1 - kCoreShare), 0.0), -kRise); }

/// A little less than `rise`, and far cheaper.
double least_rise(double share) {
  const double used = share / (1 - kCoreShare), left = std::max(1 - used, 1e-9);
  return (1 + (kRise - 2) * used) / (left * left);
}

/// The levels further than `edge` from `center`, as distances: on the side with this sign, or on
/// both if it is zero.
Levels tail_of(const Levels& levels, float center, float edge, int sign) {
  Levels tail;
  auto low =
      std::make_reverse_iterator(std::partition_point(levels.begin(), levels.end(), [&](Level at) {
        return sign <= 0 && center - at.value > edge;
      }));
  auto high = std::partition_point(levels.begin(), levels.end(),
                                   [&](Level at) { return sign < 0 || at.value - center <= edge; });
  tail.reserve((levels.rend() - low) + (levels.end() - high));
  while (low != levels.rend() || high != levels.end()) {
    const bool is_low = high == levels.end() ||
                        (low != levels.rend() && center - low->value < high->value - center);
    const Level level = is_low ? *low++ : *high++;
    tail.push_back({std::abs(level.value - center), level.count});
  }
  return tail;
}

}  // namespace

Line::Line(const Tally& tally, float center, double blur, Index sample)
    : levels_(tally.levels()),
      spacing_(tally.spacing()),
      blur_(std::max(blur, 1e-18)),
      sample_(sample),
      center_(center) {
  // Distances fall and then rise along the levels, so the farthest is always at one end.
  const Index size = std::ssize(levels_);
  distances_.resize(size);
  counts_.resize(size + 1);
  for (Index k = size, low = 0, high = size - 1; k > 0; --k) {
    const float below = center - levels_[low].value, above = levels_[high].value - center;
    const Index is_low = below > above;
    distances_[k - 1] = below > above ? below : above;
    counts_[k] = levels_[high + is_low * (low - high)].count;
    low += is_low;
    high -= 1 - is_low;
  }
  squares_.resize(size + 1);
  Index used = 0;
  int count = 0;
  double squares = 0;
  for (Index k = 0; k < size; ++k) {
    const float distance = distances_[k];
    squares += spacing_.squares(distance, counts_[k + 1]);
    count += counts_[k + 1];
    if (k + 1 < size && distances_[k + 1] == distance) continue;
    distances_[used++] = distance;
    counts_[used] = count;
    squares_[used] = squares;
  }
  distances_.resize(used);
  counts_.resize(used + 1);

  const Index core = std::min(core_size(sample), rows());
  const Index last = std::lower_bound(counts_.begin(), counts_.end(), core) - counts_.begin() - 1;
  core_reach_ = distances_[last];
  core_square_ =
      (squares_[last] + 1.0 * core_reach_ * core_reach_ * (core - counts_[last])) / core +
      blur_ * blur_;
  // The core grows until it holds every value within its own edge.
  edge_ = static_cast<float>(kEdge * std::sqrt(core_square_));
  for (Index inside = core, nearest; counts_[nearest = levels_within(edge_)] > inside;) {
    inside = counts_[nearest];
    edge_ = static_cast<float>(kEdge * std::sqrt(mean_square(nearest)));
  }
}

void Line::narrow_edge(float distance) { edge_ = std::min(edge_, std::max(distance, core_reach_)); }

Index Line::levels_within(double distance) const {
  return std::upper_bound(distances_.begin(), distances_.end(), distance) - distances_.begin();
}

std::optional<Cut> Line::ceiling_cut(double ceiling, double spent) const {
  const Index size = rows(), all = std::ssize(distances_), core = core_size(sample_);
  if (size <= core) return std::nullopt;
  double allowed = mean_square(all);
  Index witness = all;
  // Cores that leave out nearly the same number of rows say the same, so the steps grow by 3%.
  for (Index count = size, nearest = all; count >= core; count -= 1 + (size - count) / 32) {
    // Equal values stay together.
    if (counts_[nearest - 1] < count) continue;
    while (counts_[nearest - 1] >= count) --nearest;
    const double share = 1.0 * (size - counts_[nearest]) / sample_;
    const auto height = [&](auto rise_at) {
      return std::max(ceiling + kCeiling * (rise_at(share) - 1), kCeiling * rise_at(spent + share));
    };
    const double least = height(least_rise);
    if (core_square_ * least >= allowed) break;
    if (mean_square(nearest) * least >= allowed) continue;
    const double most = mean_square(nearest) * height(rise);
    if (most < allowed) std::tie(allowed, witness) = std::pair(most, nearest);
  }
  if (witness == all) return std::nullopt;

  Index fits = all - 1;
  while (fits > witness && mean_square(fits) > kUndercut * allowed) --fits;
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
  return Cut{holding(fits), holding(witness), mean_square(all) / mean_square(witness),
             mean_square(all) / allowed};
}

// A stretch's exposure is the integral over log t of the count beyond t. The likelihood of an index
// a is then a^rows exp(-a exposure), so rows / exposure estimates it.
Line::Place Line::valley(const Levels& tail, float farthest) const {
  struct Mark {
    double distance;
    Index beyond;
    double exposure;
  };
  Mark mark{edge_, 0, 0};
  for (const Level& level : tail) mark.beyond += level.count;
  std::vector<Mark> marks;
  marks.reserve(32);
  for (auto next = tail.begin(); mark.distance < farthest;) {
    marks.push_back(mark);
    double far = kStep * mark.distance;
    // A gap is taken in one step.
    if (next->value > far) far = std::max(far, 1.0 * std::nextafter(next->value, 0.0F));
    Index beyond = mark.beyond;
    for (; next != tail.end() && next->value <= far; ++next) beyond -= next->count;
    const double width =
        far == kStep * mark.distance ? std::log(kStep) : std::log(far / mark.distance);
    mark = {far, beyond, mark.exposure + (mark.beyond + beyond) / 2.0 * width};
  }

  Place best;
  double least = kValleyIndex;
  for (auto near = marks.begin(); near != marks.end(); ++near) {
    for (auto far = near + 1; far != marks.end(); ++far) {
      const double rows = near->beyond - far->beyond, exposure = far->exposure - near->exposure;
      if (rows + kDoubt * kDoubt >= least * exposure) continue;
      // A stretch is never so narrow that it fits between two levels.
      if (far->distance - near->distance < kEdge * blur_) continue;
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
  const Index size = rows();
  std::optional<Cut> best;
  for (const auto& [low, high] : {std::pair(below, above), {below, Place{}}, {Place{}, above}}) {
    if (std::isinf(low.distance) && std::isinf(high.distance)) continue;
    Index count = 0;
    double squares = 0;
    for (const Level& level : levels_) {
      const float offset = level.value - center_;
      if (-offset > low.distance || offset > high.distance) continue;
      count += level.count;
      squares += spacing_.squares(std::abs(offset), level.count);
    }
    if (count < core_size(sample_) || count == size) continue;
    const double index = std::max(low.index, high.index);
    const double share = 1.0 * (size - count) / sample_;
    const double surcharge = std::min(kGroupPrice * share, kMostGroupPrice) + kShelfPrice * index;
    const double price = std::max(kPrice * terms.toll(), kPrice + terms.irregularity * surcharge);
    const double gain = mean_square(std::ssize(distances_)) / (squares / count + blur_ * blur_);
    const double merit = gain / std::exp(terms.discount * price * share) /
                         std::pow(terms.heaviness, kHeavyShelf * index);
    if (gain < terms.least_gain || merit <= (best ? best->merit : 1)) continue;
    const Interval kept{center_ - low.distance, center_ + high.distance};
    best = {kept, kept, gain, merit, true, index < kDetached};
  }
  return best;
}

std::optional<Cut> Line::valley_cut(const Terms& terms, const Levels& dropped) const {
  const auto place = [&](int sign) {
    const Levels tail = tail_of(levels_, center_, edge_, sign);
    if (tail.empty()) return Place{};
    if (dropped.empty()) return valley(tail, tail.back().value);
    const Levels more = tail_of(dropped, center_, edge_, sign);
    Levels both(tail.size() + more.size());
    std::merge(tail.begin(), tail.end(), more.begin(), more.end(), both.begin(),
               [](Level a, Level b) { return a.value < b.value; });
    return valley(both, tail.back().value);
  };
  if (auto cut = best_of(place(-1), place(1), terms)) return cut;
  // A few rows on each side may be evidence only together.
  const Place both = place(0);
  return best_of(both, both, terms);
}

std::optional<Cut> Line::stray_cut(const StrayLimit& limit) const {
  for (Index count = levels_within(edge_); count < std::ssize(distances_); ++count) {
    const auto reach = static_cast<float>(std::max(limit.deviations * std::sqrt(mean_square(count)),
                                                   1.0 * limit.ratio * distances_[count - 1]));
    if (distances_[count] > reach) return best_of({reach}, {reach}, {.irregularity = 1});
  }
  return std::nullopt;
}

}  // namespace robcov
