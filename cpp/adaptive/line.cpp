#include "adaptive/line.hpp"

#include <algorithm>
#include <array>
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

/// Walks outwards over the levels on one side of a centre.
class Tail {
 public:
  Tail() = default;
  /// Those further than `edge` on the side with this sign.
  Tail(std::span<const Level> levels, float center, float edge, int sign)
      : levels_(levels.data()), center_(center), sign_(sign) {
    const auto border = std::partition_point(levels.begin(), levels.end(), [&](Level at) {
      return sign < 0 ? center - at.value > edge : at.value - center <= edge;
    });
    next_ = border - levels.begin() - (sign < 0);
    end_ = sign < 0 ? -1 : std::ssize(levels);
  }

  float nearest() const { return next_ == end_ ? kNowhere : distance(next_); }
  float farthest() const { return next_ == end_ ? 0 : distance(end_ - sign_); }
  Index rows() const {
    Index sum = 0;
    for (Index i = next_; i != end_; i += sign_) sum += levels_[i].count;
    return sum;
  }
  /// Passes the levels up to this distance, and gives their rows.
  Index pass(double reach) {
    Index sum = 0;
    for (; next_ != end_ && distance(next_) <= reach; next_ += sign_) sum += levels_[next_].count;
    return sum;
  }

 private:
  float distance(Index i) const { return std::abs(levels_[i].value - center_); }

  const Level* levels_ = nullptr;
  float center_ = 0;
  Index sign_ = 1, next_ = 0, end_ = 0;
};

}  // namespace

Line::Line(const Tally& tally, float center, double blur, Index sample)
    : runs_(tally, center), blur_(std::max(blur, 1e-18)), sample_(sample) {
  const Index core = std::min(core_size(sample), rows());
  core_reach_ = runs_.reach_of(core);
  const Run inner = runs_.inward(runs_.within(core_reach_));
  core_square_ =
      (runs_.squares(inner) + 1.0 * core_reach_ * core_reach_ * (core - runs_.rows(inner))) / core +
      blur_ * blur_;
  // The core grows until it holds every value within its own edge.
  edge_ = static_cast<float>(kEdge * std::sqrt(core_square_));
  for (Index inside = core;;) {
    const Run run = runs_.within(edge_);
    if (runs_.rows(run) <= inside) break;
    inside = runs_.rows(run);
    edge_ = static_cast<float>(kEdge * std::sqrt(mean_square(run)));
  }
}

void Line::narrow_edge(float distance) { edge_ = std::min(edge_, std::max(distance, core_reach_)); }

std::optional<Cut> Line::ceiling_cut(double ceiling, double spent) const {
  const Index size = rows(), core = core_size(sample_);
  if (size <= core) return std::nullopt;
  const Run all = runs_.all();
  double allowed = mean_square(all), least = 1;
  Run witness = all, run = all, inner = runs_.inward(all);
  // Cores that leave out nearly the same number of rows say the same, so the steps grow by 3%.
  for (Index count = size; count >= core; count -= 1 + (size - count) / 32) {
    // Equal values stay together.
    if (runs_.rows(inner) < count) continue;
    while (runs_.rows(inner) >= count) run = std::exchange(inner, runs_.inward(inner));
    // The ceiling only rises.
    if (mean_square(run) * least >= allowed) continue;
    const double share = 1.0 * (size - runs_.rows(run)) / sample_;
    least = std::max(ceiling + kCeiling * (rise(share) - 1), kCeiling * rise(spent + share));
    if (core_square_ * least >= allowed) break;
    const double most = mean_square(run) * least;
    if (most < allowed) std::tie(allowed, witness) = std::pair(most, run);
  }
  if (witness == all) return std::nullopt;

  Run fits = runs_.inward(all);
  while (fits != witness && mean_square(fits) > kUndercut * allowed) fits = runs_.inward(fits);
  // It would be arbitrary to keep a part of a cluster that stands apart.
  for (run = fits; runs_.rows(run) >= runs_.rows(witness); run = runs_.inward(run)) {
    if (runs_.next(run) <= kGapRatio * (runs_.reach(run) + blur_)) continue;
    fits = run;
    break;
  }
  const auto holding = [&](Run held) {
    const float reach = std::midpoint(runs_.reach(held), runs_.next(held));
    return Interval{center() - reach, center() + reach};
  };
  return Cut{holding(fits), holding(witness), mean_square(all) / mean_square(witness),
             mean_square(all) / allowed};
}

// A stretch's exposure is the integral over log t of the count beyond t. The likelihood of an index
// a is then a^rows exp(-a exposure), so rows / exposure estimates it.
Line::Place Line::valley(int sign, const Levels& dropped) const {
  struct Mark {
    double distance;
    Index beyond;
    double exposure;
  };
  Mark mark{edge_, 0, 0};
  std::array<Tail, 4> storage;
  size_t count = 0;
  float farthest = 0;
  for (const int side : {-1, 1}) {
    if (side == -sign) continue;
    storage[count] = {runs_.levels(), center(), edge_, side};
    farthest = std::max(farthest, storage[count++].farthest());
    if (!dropped.empty()) storage[count++] = {dropped, center(), edge_, side};
  }
  const std::span tails(storage.data(), count);
  for (const Tail& tail : tails) mark.beyond += tail.rows();
  std::vector<Mark> marks;
  marks.reserve(32);
  while (mark.distance < farthest) {
    marks.push_back(mark);
    double far = kStep * mark.distance;
    float next = kNowhere;
    for (const Tail& tail : tails) next = std::min(next, tail.nearest());
    // A gap is taken in one step.
    if (next > far) far = std::max(far, 1.0 * std::nextafter(next, 0.0F));
    Index beyond = mark.beyond;
    for (Tail& tail : tails) beyond -= tail.pass(far);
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
    const Run run = runs_.within(low.distance, high.distance);
    const Index count = runs_.rows(run);
    if (count < core_size(sample_) || count == size) continue;
    const double index = std::max(low.index, high.index);
    const double share = 1.0 * (size - count) / sample_;
    const double surcharge = std::min(kGroupPrice * share, kMostGroupPrice) + kShelfPrice * index;
    const double price = std::max(kPrice * terms.toll(), kPrice + terms.irregularity * surcharge);
    const double gain = mean_square(runs_.all()) / mean_square(run);
    const double merit = gain / std::exp(terms.discount * price * share) /
                         std::pow(terms.heaviness, kHeavyShelf * index);
    if (gain < terms.least_gain || merit <= (best ? best->merit : 1)) continue;
    const Interval kept{center() - low.distance, center() + high.distance};
    best = {kept, kept, gain, merit, true, index < kDetached};
  }
  return best;
}

std::optional<Cut> Line::valley_cut(const Terms& terms, const Levels& dropped) const {
  if (auto cut = best_of(valley(-1, dropped), valley(1, dropped), terms)) return cut;
  // A few rows on each side may be evidence only together.
  const Place both = valley(0, dropped);
  return best_of(both, both, terms);
}

std::optional<Cut> Line::stray_cut(const StrayLimit& limit) const {
  for (Run run = runs_.within(edge_); run != runs_.all();) {
    const auto reach = static_cast<float>(std::max(limit.deviations * std::sqrt(mean_square(run)),
                                                   1.0 * limit.ratio * runs_.reach(run)));
    if (runs_.next(run) > reach) return best_of({reach}, {reach}, {.irregularity = 1});
    // The reach only grows, so no level within it is a stray.
    run = runs_.within(reach);
  }
  return std::nullopt;
}

}  // namespace robcov
