#include "adaptive/search/refit.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "adaptive/search/constants.hpp"
#include "adaptive/search/response.hpp"

namespace robcov {
namespace {

/// What all the refits of one call share.
struct RefitContext {
  const Bulk& bulk;
  const WhitenedBulk& kept;
  Limits limits;
  Eigen::ArrayXf leverage, stretch;  // by place: h, and 1 / (1 - h)

  RefitContext(const Bulk& all, const WhitenedBulk& rows)
      : bulk(all),
        kept(rows),
        limits{.heaviness = all.limits().heaviness},
        leverage(rows.count()),
        stretch(rows.count()) {
    const Index count = kept.count();
    for (Index i = 0; i < count; ++i) {
      const float share = (kept.norms(i) + 1) / count;
      leverage(i) = share < kMostLeverage ? share : kMostLeverage;
      stretch(i) = 1 / (1 - leverage(i));
    }
  }

  Multiplicity tried() const { return {.dimension = bulk.dimension()}; }
};

/// One candidate, on its way through the refits.
class Refit {
 public:
  Refit(const RefitContext& context, FloatVector direction, bool is_patient)
      : context_(context), direction_(std::move(direction)), is_patient_(is_patient) {}

  /// Tests the values along the direction, and refits it unless it has come to rest.
  void advance(FloatSpan fitted, double resolution);

  const FloatVector& direction() const { return direction_; }
  bool goes_on() const { return goes_on_; }
  /// Whether the two have come to the same rows, and so would stay together. Their directions tell,
  /// at far less cost, which pairs cannot have. Gain: 1%.
  bool has_met(const Refit& other) const {
    return std::abs(direction_.dot(other.direction_)) >= kSameCosine * length_ * other.length_ &&
           std::abs(response_.cosine(other.response_)) >= kSameCosine;
  }

  /// The last group that it came to, or the last detached one. Its direction is whitened, and its
  /// values are by place.
  std::optional<Group> best{};

 private:
  void note(const std::optional<Cut>& cut, const LineValues& values);
  bool is_worth_refitting(const Response& next, const std::optional<Cut>& cut,
                          double tail_ratio) const;

  const RefitContext& context_;
  FloatVector direction_;
  bool is_patient_;
  int refits_ = 0;
  Response response_{};    // that the direction was fitted to
  float length_ = 0;       // of the direction
  double tail_ratio_ = 0;  // before that fit
  bool goes_on_ = true;
};

void Refit::advance(FloatSpan fitted, double resolution) {
  // Only a least-squares fit tells exactly what a row's own part in its value is. Until the first,
  // no group is taken, and only a valley bears on the response.
  const bool is_fit = refits_ > 0;
  Eigen::ArrayXf left_out;
  if (is_fit) left_out = response_.leave_out(fitted, context_.leverage, context_.stretch);
  const LineValues values{is_fit ? span_of(left_out) : fitted, fitted, resolution};
  const Histogram histogram(values.left_out, resolution, context_.bulk.kept().size());
  const Line line(histogram);
  goes_on_ = false;
  if (line.tail_ratio() < kLeastTailRatio) return;

  const auto test = is_fit ? test_direction : test_valleys;
  const std::optional<Cut> cut = test(line, values, context_.tried(), context_.limits);
  if (is_fit) note(cut, values);
  if (refits_ == kMostRefits) return;
  Response next = cut && cut->is_detached ? Response::of_group(values.left_out, cut->kept)
                                          : Response::of_tail(values.left_out, line);
  goes_on_ = is_worth_refitting(next, cut, line.tail_ratio());
  if (!goes_on_) return;
  ++refits_;
  tail_ratio_ = line.tail_ratio();
  response_ = std::move(next);
  direction_ = response_.fit(context_.bulk.whitened().rows, context_.kept.positions);
  length_ = direction_.norm();
}

void Refit::note(const std::optional<Cut>& cut, const LineValues& values) {
  if (cut && (cut->is_detached || !best || !best->cut.is_detached)) {
    const Index count = std::ssize(values.fitted);
    best = Group{.direction = direction_.cast<double>(),
                 .values = FloatVector::Map(values.left_out.data(), count),
                 .fitted = FloatVector::Map(values.fitted.data(), count),
                 .resolution = values.resolution,
                 .tried = context_.tried(),
                 .cut = *cut};
  }
}

bool Refit::is_worth_refitting(const Response& next, const std::optional<Cut>& cut,
                               double tail_ratio) const {
  const bool has_promise = cut || best || is_patient_ || tail_ratio >= kLeastProgress * tail_ratio_;
  if (!has_promise || !(next.length() > 0)) return false;
  if (refits_ == 0) return true;
  return is_patient_ || (cut && cut->is_detached) ? next != response_
                                                  : next.cosine(response_) < kSettledCosine;
}

/// Those of the `active` refits that go on, and have not met an earlier one.
Indices still_active(const std::vector<Refit>& refits, IndexSpan active) {
  Indices going;
  for (const Index k : active) {
    const auto is_met = [&](Index other) { return refits[k].has_met(refits[other]); };
    if (refits[k].goes_on() && std::none_of(going.begin(), going.end(), is_met)) going.push_back(k);
  }
  return going;
}

}  // namespace

// All candidates advance together, so that one product projects the rows on all their directions.
std::vector<Group> refit(const std::vector<Candidate>& candidates, const Bulk& bulk,
                         const WhitenedBulk& kept, Executor& executor) {
  if (candidates.empty()) return {};
  const RefitContext context(bulk, kept);
  const Index rows = kept.count(), d = kept.packed.dimension();
  std::vector<Refit> refits;
  for (const Candidate& candidate : candidates)
    refits.emplace_back(context, candidate.direction, std::ssize(refits) < kPatientCandidates);

  FloatMatrix directions, fitted(refits.size(), kept.packed.width());  // a row for each active one
  Indices active = index_range(0, std::ssize(refits));
  for (bool is_first = true; !active.empty(); is_first = false) {
    const Index count = std::ssize(active);
    directions.resize(count, d);
    for (Index k = 0; k < count; ++k) directions.row(k) = refits[active[k]].direction();
    if (!is_first) kept.packed.project(directions, fitted.topRows(count), executor);
    const FloatVector resolutions = bulk.whitener().ridge_deviations(directions, executor);
    executor.run(count, ((100.0 + d) * rows + 2e5) * count, [&](Index k, int) {
      const float* const values = is_first ? candidates[k].values.data() : &fitted(k, 0);
      refits[active[k]].advance(FloatSpan(values, rows), resolutions(k));
    });
    active = still_active(refits, active);
  }

  std::vector<Group> found;
  for (Refit& one : refits) {
    if (one.best) found.push_back(std::move(*one.best));
  }
  const Split split = Split::of(bulk.kept());
  const double dropped = split.dropped.size();
  executor.run(std::ssize(found), 16 * (rows + (dropped + d) * d) * found.size(),
               [&](Index k, int) { extend_to_sample(found[k], bulk, split); });
  return found;
}

}  // namespace robcov
