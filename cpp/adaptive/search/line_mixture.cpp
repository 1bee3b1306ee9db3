#include "adaptive/search/line_mixture.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/cuts/null_laws.hpp"
#include "adaptive/search/constants.hpp"
#include "linalg/mixture_passes.hpp"

namespace robcov {
namespace {

/// One start, on its way through EM. Its moments are those of standard scores.
struct MixtureFit {
  bool is_two_sided;
  float share = 0, center = 0, core_variance = 1, mean = 0,
        variance = 1;         // the last two from the centre
  float unit = 1, shift = 0;  // a value is score * unit + shift
  double deviance = 0;

  /// The M step, from `posterior_sums` over this many rows.
  void maximize(const std::array<float, 4>& sums, float rows) {
    const auto [count, first, second, size] = sums;
    share = std::clamp(count, 0.5F, rows - 0.5F) / rows;
    const float own = share * rows, others = rows - own;
    center = -first / others;
    core_variance = std::max((rows - second) / others - center * center, kLeastLength);
    mean = is_two_sided ? size / own : first / own - center;
    const float square = (second - 2 * center * first) / own + center * center;
    variance = std::max(square - mean * mean, kLeastRemainderVariance * core_variance);
  }

  TwoDensities densities() const {
    const float side_share = is_two_sided ? share / 2 : share;
    return {center,
            {std::log((1 - share) / std::sqrt(core_variance)), 0, 1 / core_variance},
            {std::log(side_share / std::sqrt(variance)), mean, 1 / variance},
            is_two_sided};
  }

  /// The least distance from the centre, on the side with this sign, at which the remainder is the
  /// likelier. Nothing within a core's own reach counts.
  float boundary(float sign) const {
    const TwoDensities both = densities();
    const float toward = is_two_sided ? mean : sign * mean,
                nearest = kLeastRemainderDistance * std::sqrt(core_variance);
    // The log odds are a u^2 + b u + c. They rise through zero at the root with a positive slope.
    const float a = (both.core.precision - both.remainder.precision) / 2,
                b = both.remainder.precision * toward,
                c = both.remainder.level - both.core.level - b * toward / 2,
                discriminant = b * b - 4 * a * c;
    if ((a * nearest + b) * nearest + c > 0) return nearest;
    if (!(discriminant > 0 && b + std::sqrt(discriminant) > 0)) return kFloatInfinity;
    return std::max(-2 * c / (b + std::sqrt(discriminant)), nearest);
  }
};

/// All starts advance together, so that one product projects the rows on all their directions.
class MixtureEm {
 public:
  MixtureEm(const PackedRows& rows, MixtureStarts starts, Executor& executor)
      : rows_(rows),
        executor_(executor),
        directions_(std::move(starts.directions)),
        scores_(FloatMatrix::Zero(directions_.rows(), rows.width())),
        posteriors_(scores_),
        products_(scores_),
        counts_(FloatVector::Zero(rows.width())) {
    counts_.head(rows.count()).setOnes();
    for (Index k = 0; k < directions_.rows(); ++k)
      fits_.push_back({.is_two_sided = k >= starts.one_sided});
    static const auto first_of_one = static_cast<float>(normal_score(kFirstShare)),
                      first_of_two = static_cast<float>(normal_score(kFirstShare / 2));
    project([&](Index k) {
      const bool both = fits_[k].is_two_sided;
      const float limit = both ? first_of_two : first_of_one, *const scores = &scores_(k, 0);
      float *const posteriors = &posteriors_(k, 0), *const products = &products_(k, 0);
      for (Index i = 0; i < scores_.cols(); ++i) {
        posteriors[i] = scores[i] > limit || (both && -scores[i] > limit) ? 1 : 0;
        products[i] = posteriors[i] * scores[i];
      }
    });
  }

  void step() {
    directions_ = rows_.combine(products_.topRows(size()), executor_);
    project([&](Index k) {
      MixtureFit& fit = fits_[k];
      fit.maximize(posterior_sums(scores(k), &posteriors_(k, 0), fit.center), rows_.count());
      write_posteriors(scores(k), counts_.data(), fit.densities(), &posteriors_(k, 0),
                       &products_(k, 0));
    });
  }

  /// Goes on with the likeliest `most` fits whose deviance is above `least`, best first.
  void keep_best(Index most, double least, double most_share) {
    for (Index k = 0; k < size(); ++k) {
      const double likelihood = log_likelihood(scores(k), counts_.data(), fits_[k].densities());
      fits_[k].deviance = fits_[k].share <= most_share ? 2 * likelihood + rows_.count() : 0;
    }
    Index kept = 0;
    for (; kept < std::min(most, size()); ++kept) {
      Index best = kept;
      for (Index k = kept; k < size(); ++k)
        best = fits_[k].deviance > fits_[best].deviance ? k : best;
      if (!(fits_[best].deviance > least)) break;
      std::swap(fits_[kept], fits_[best]);
      for (FloatMatrix* matrix : {&directions_, &scores_, &posteriors_, &products_})
        std::swap_ranges(&(*matrix)(kept, 0), &(*matrix)(kept, 0) + (best != kept) * matrix->cols(),
                         &(*matrix)(best, 0));
    }
    fits_.resize(kept);
  }

  Index size() const { return std::ssize(fits_); }
  double best_deviance() const { return fits_[0].deviance; }

  LineMixture best() const {
    const MixtureFit& fit = fits_[0];
    const auto limit = [&](float sign) {
      return (fit.center + sign * fit.boundary(sign)) * fit.unit + fit.shift;
    };
    return {.direction = directions_.row(0),
            .deviance = fit.deviance,
            .separation = std::sqrt((fit.mean * fit.mean + fit.variance) / fit.core_variance),
            .core = {limit(-1), limit(1)},
            .variance_ratio = (1 + fit.center * fit.center) / fit.core_variance};
  }

 private:
  FloatSpan scores(Index k) const { return FloatSpan(&scores_(k, 0), scores_.cols()); }

  /// Takes each line's standard scores, and then calls `then` with its number.
  template <typename Then>
  void project(Then then) {
    for (Index k = 0; k < size(); ++k)
      directions_.row(k) /= directions_.row(k).norm() + kZeroLength;
    rows_.project(directions_.topRows(size()), scores_.topRows(size()), executor_);
    executor_.run(size(), 40.0 * size() * scores_.cols(), [&](Index k, int) {
      const auto [unit, shift] =
          standardize(std::span(&scores_(k, 0), scores_.cols()), counts_.data(), rows_.count());
      fits_[k].unit = unit;
      fits_[k].shift = shift;
      then(k);
    });
  }

  const PackedRows& rows_;
  Executor& executor_;
  FloatMatrix directions_, scores_, posteriors_, products_;  // a row for each fit
  FloatVector counts_;
  std::vector<MixtureFit> fits_;
};

}  // namespace

double chance_deviance(double rows, double dimension) {
  const auto [a, b, c] = kChanceDeviance;
  return a + dimension * (b + c * dimension / rows);
}

std::optional<LineMixture> fit_line_mixture(const PackedRows& rows, double dimension,
                                            MixtureStarts starts, double most_share,
                                            Executor& executor) {
  const double chance = chance_deviance(rows.count(), dimension);
  MixtureEm em(rows, std::move(starts), executor);
  double before = 0;
  for (int stage = 1; stage <= kEmStages; ++stage) {
    for (int step = 0; step < kStageSteps; ++step) em.step();
    // Each stage keeps half the fits, of those that are on their way to beating chance.
    em.keep_best(ceil_div(em.size(), 2), chance * stage / kEmStages, most_share);
    if (em.size() == 0) return std::nullopt;
    if (em.best_deviance() > chance && em.best_deviance() < kLeastProgress * before) break;
    before = em.best_deviance();
  }
  if (em.best_deviance() <= chance) return std::nullopt;
  return em.best();
}

}  // namespace robcov
