#include "adaptive/bulk/bulk.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "adaptive/bulk/clump.hpp"
#include "adaptive/bulk/constants.hpp"
#include "adaptive/cuts/histogram.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

constexpr const char* kOverflow =
    "Most rows hold values so large that their covariance is outside the range of float64. Rescale "
    "the columns, or leave those rows out.";

Mask at_most(const FloatVector& values, double limit) {
  Mask mask(values.size());
  std::transform(values.data(), values.data() + values.size(), mask.data(),
                 [limit](float value) { return value <= limit; });
  return mask;
}

std::vector<float> values_where(const FloatVector& values, const Mask& is_chosen) {
  std::vector<float> chosen(values.size());
  size_t size = 0;
  for (Index i = 0; i < values.size(); ++i) {
    chosen[size] = values(i);
    size += is_chosen(i);
  }
  chosen.resize(size);
  return chosen;
}

/// Squared, in the scaled columns that vary.
FloatVector plain_lengths(const ColumnProfiles& columns, IndexSpan sample, Executor& executor) {
  FloatVector lengths(std::ssize(sample));
  Rows counted = columns.rows;
  counted.multiplier = columns.varies.select(counted.multiplier, 0);
  for_each_block<float>(
      counted, sample, 2, executor,
      [&](Index first, const View<float>& block, int) { squared_norms(block, &lengths(first)); });
  for (float& length : lengths) length = length < kHuge ? length : kHuge;
  return lengths;
}

}  // namespace

Bulk::Bulk(const ColumnProfiles& columns, IndexSpan sample, Index population, const Limits& limits,
           Executor& executor)
    : columns_(columns),
      sample_(sample),
      population_(population),
      limits_(limits),
      plain_lengths_(plain_lengths(columns, sample, executor)),
      kept_(columns, sample),
      centered_(columns.rows),
      core_sample_(std::ssize(sample)) {
  kept_.keep(near_rows(), executor);
}

void Bulk::adopt(const Limits& limits, Executor& executor) {
  limits_ = limits;
  core_sample_ = static_cast<Index>(kMajority / kCoreShare * sample_.size());
  kept_.keep(kept() && near_rows(), executor);
}

Mask Bulk::near_rows() const {
  const DistanceLaw law{.dimension = std::max<double>(columns_.varies.count(), 1),
                        .residual_dof = kEndlessDof,
                        .rows = 1.0 * population_,
                        .jitter_variance = columns_.jitter_variances.sum()};
  const NormCut first =
      find_norm_cut({plain_lengths_.begin(), plain_lengths_.end()}, plain_lengths_.size(), law, {});
  // A start that is too narrow can hold the filter at a small fixed point, so this one errs wide.
  const double gross = limits_.searches ? kGrossStart : kMixedStart;
  return at_most(plain_lengths_, (limits_.is_strict ? kGapRatio : gross) * first.cut);
}

void Bulk::filter(const Mask& in_groups, Executor& executor) {
  executor.announce("filtering by norm");
  kept_.keep(kept() && !in_groups, executor);
  std::vector<Mask> tried;
  for (int pass = 0; pass < kMostPasses; ++pass) {
    if (measured_.size() == 0 || (measured_ != kept()).any()) {
      fit_metric(executor);
      measure_distances(executor);
    }
    // A clump says nothing of how the other rows' distances spread, so it is left out unless it is
    // the bulk.
    Mask counted = !in_groups;
    Index sample = core_sample_;
    if (std::ssize(clump_) < core_size(sample) && std::ssize(clump_) < count()) {
      for (const Index i : clump_) counted(i) = false;
      sample -= std::ssize(clump_);
    }
    norm_cut_ = find_norm_cut(values_where(distances_, counted), sample, distance_law(), limits_);
    limits_.heaviness = norm_cut_.heaviness;
    const Mask wanted = at_most(distances_, norm_cut_.cut) && !in_groups;
    // Rows on the cut may go out and come back for ever.
    const auto is_wanted = [&](const Mask& mask) { return (mask == wanted).all(); };
    const bool is_last = has_settled(wanted) || std::any_of(tried.begin(), tried.end(), is_wanted);
    tried.push_back(kept());
    kept_.keep(wanted, executor);
    if (is_last) break;
  }
  too_long_ = !kept() && !in_groups;
}

double Bulk::limit_to(const Mask& wanted, const Mask& in_groups, Executor& executor) {
  kept_.keep(wanted, executor);
  fit_metric(executor);
  measure_distances(executor);
  std::vector<float> sorted = values_where(distances_, !in_groups);
  sort_floats(sorted);
  if (count() == 0 || count() == std::ssize(sorted)) return longest_;
  const double last = sorted[count() - 1], next = sorted[count()];
  return longest_ = std::min({longest_, std::midpoint(last, next), kGapRatio * last});
}

void Bulk::restart(const Mask& wanted, double longest, Executor& executor) {
  kept_.keep(wanted, executor);
  longest_ = std::min(longest_, longest);
}

double Bulk::scarcity() const {
  const double ample = kRowsPerColumn * std::max<Index>(columns_.varies.count(), 1);
  return std::max(1 - std::max<Index>(count(), 1) / ample, 0.0);
}

void Bulk::fit_metric(Executor& executor) {
  covariance_ = {};  // lest two be held at once
  covariance_ = kept_.covariance(centered_, executor);
  const double share = kMostRidge * std::pow(scarcity(), 2);
  for (double least = kLeastRidge; least < 1; least *= kRidgeGrowth) {
    Vector ridge = columns_.jitter_variances;
    for (Index j = 0; j < ridge.size(); ++j)
      ridge(j) += (share + least) * covariance_.variances(j) + least;
    if (auto whitener = RidgeWhitener::of(covariance_, ridge, columns_.varies, executor)) {
      whitener_ = std::move(*whitener);
      return;
    }
  }
  throw std::domain_error(kOverflow);
}

void Bulk::measure_distances(Executor& executor) {
  whitened_.assign(centered_, sample_, whitener_, executor);
  const auto count = static_cast<float>(std::max<Index>(kept_.count(), 2));
  const Index size = kept().size();
  distances_.resize(size);
  const float* const norms = whitened_.norms.data();
  const auto* const is_kept = reinterpret_cast<const unsigned char*>(kept().data());
  float* const out = distances_.data();
  // The kept rows' mean squared norm is the trace of C (C + ridge)^-1.
  for (Index i = 0; i < size; ++i) {
    const float norm = norms[i];
    out[i] = is_kept[i] ? norm : 0;
  }
  dimension_ = distances_.sum() / count;
  // Leaving a row out moves the mean and, by Sherman-Morrison, divides its norm by 1 - leverage.
  for (Index i = 0; i < size; ++i) {
    const float norm = norms[i], slack = std::max(1 - (norm + 1) / count, kLeastSlack);
    out[i] = is_kept[i] ? norm * (count / (count - 1)) / slack : norm;
  }
  measured_ = kept();
  clump_ = find_clump(whitened_, kept(), dimension_);
}

DistanceLaw Bulk::distance_law() const {
  const Vector& jitter = columns_.jitter_variances;
  // Directions that the rows do not span have the jitter of rounding alone, which adds nothing.
  const double added = std::min(jitter.dot(whitener_.precisions()),
                                (jitter.array() > kRoundingJitter).count() * 1.0);
  return {.dimension = std::max(dimension_ + added, 1.0),
          .residual_dof = std::max(count() - dimension_, kLeastResidualDof),
          .rows = 1.0 * population_,
          .jitter_variance = added,
          .longest = longest_};
}

bool Bulk::has_settled(const Mask& wanted) const {
  const Indices moving = positions_of(wanted != kept());
  // Exact p-values need the metric of just the kept rows.
  if (limits_.is_gaussian()) return moving.empty();
  double change = 0;
  for (const Index i : moving) change += std::abs(distances_(i) - kUsualDistance * dimension_);
  return change <= kSettledChange * count() && std::ssize(moving) <= kSettledShare * count();
}

}  // namespace robcov
