#include "adaptive/search/length_mixture.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/search/constants.hpp"
#include "base/log_gamma.hpp"

namespace robcov {
namespace {

/// Two Gaussians about zero, each with one variance in every direction.
struct ScaleMixture {
  double dimension, share = 0, narrow = 1, wide = 1;  // the share is the wide one's

  /// From sums over all rows, and over the wide one's, of 1 and of the squared length.
  template <typename Posterior>
  void maximize(const Levels& squares, Posterior posterior) {
    double rows = 0, sum = 0, wide_rows = 0, wide_sum = 0;
    for (const auto& [square, count] : squares) {
      const double weight = count * posterior(square);
      rows += count;
      sum += 1.0 * count * square;
      wide_rows += weight;
      wide_sum += weight * square;
    }
    share = std::clamp(wide_rows, 0.5, rows - 0.5) / rows;
    wide = std::max<double>(wide_sum / (share * rows) / dimension, kLeastLength);
    narrow = std::max<double>((sum - wide_sum) / ((1 - share) * rows) / dimension, kLeastLength);
  }

  /// The log odds of the wide one are intercept + slope * square.
  double slope() const { return (1 / narrow - 1 / wide) / 2; }
  double intercept() const {
    return std::log(share / (1 - share)) - dimension / 2 * std::log(wide / narrow);
  }

  double log_likelihood(const Levels& squares) const {
    const double level = std::log(1 - share) - dimension / 2 * std::log(narrow), a = intercept(),
                 b = slope();
    double sum = 0;
    for (const auto& [square, count] : squares) {
      const double odds = a + b * square;
      sum += count * (level - square / narrow / 2 + std::max(odds, 0.0) +
                      std::log1p(std::exp(-std::abs(odds))));
    }
    return sum;
  }
};

/// By EM, from the rows beyond `first_boundary`.
ScaleMixture fit_scales(const Levels& squares, double dimension, float first_boundary) {
  ScaleMixture fit{dimension};
  fit.maximize(squares, [&](float square) { return square > first_boundary ? 1.0 : 0.0; });
  for (int step = 0; step < kEmStages * kStageSteps; ++step) {
    const auto a = static_cast<float>(fit.intercept()), b = static_cast<float>(fit.slope());
    fit.maximize(squares, [=](float square) { return 1 / (1 + std::exp(-a - b * square)); });
  }
  return fit;
}

/// The number of rows, and the mean of their squared lengths.
std::pair<double, double> rows_and_mean(const Levels& squares) {
  double rows = 0, sum = 0;
  for (const auto& [square, count] : squares) {
    rows += count;
    sum += 1.0 * count * square;
  }
  return {rows, sum / rows};
}

/// Like the others, it leaves out the factors of 2 pi.
double gaussian_log_likelihood(const Levels& squares, double dimension) {
  const auto [rows, mean] = rows_and_mean(squares);
  return -rows * dimension / 2 * (1 + std::log(mean / dimension));
}

}  // namespace

// By EM, in the form that divides by the sum of the weights (Kent, Tyler and Vardi, 1994).
double student_deviance(const Levels& squares, double dimension) {
  const auto [rows, mean] = rows_and_mean(squares);
  const double gaussian = gaussian_log_likelihood(squares, dimension);
  double best = gaussian;
  for (const double dof : kRivalDofs) {
    double scale = mean / dimension;
    for (int step = 0; step < 2 * kStageSteps; ++step) {
      double weights = 0, weighted = 0;
      for (const auto& [square, count] : squares) {
        const double weight = count / (dof + square / scale);
        weights += weight;
        weighted += weight * square;
      }
      scale = weighted / weights / dimension;
    }
    double likelihood = rows * (log_gamma((dof + dimension) / 2) - log_gamma(dof / 2) -
                                dimension / 2 * std::log(dof * scale / 2));
    for (const auto& [square, count] : squares)
      likelihood -= count * (dof + dimension) / 2 * std::log1p(square / scale / dof);
    best = std::max(best, likelihood);
  }
  return 2 * (best - gaussian);
}

std::optional<LengthMixture> fit_length_mixture(const Levels& squares, double dimension,
                                                double most_share, bool has_rival) {
  const double rows = rows_and_mean(squares).first;
  const auto fit_from = [&](double share) {
    return fit_scales(squares, dimension,
                      level_at(squares, static_cast<Index>(share * rows))->value);
  };
  const ScaleMixture fit = fit_from(1 - kFirstShare);
  // In a Gaussian bulk, the rows that must go are the remainder, whatever the wide one has within.
  Index beyond = 0;
  for (const auto& [square, count] : squares)
    beyond += count * (fit.intercept() + fit.slope() * square > 0);
  const double share = has_rival ? fit.share : 1.0 * beyond / rows;
  if (!(share <= most_share && fit.wide >= kLeastWidening * fit.narrow)) return std::nullopt;
  const double likelihood = fit.log_likelihood(squares),
               deviance = 2 * (likelihood - gaussian_log_likelihood(squares, dimension));
  if (!(deviance > kRivalMargin + (has_rival ? student_deviance(squares, dimension) : 0)))
    return std::nullopt;
  // It may be the short rows that are the minority, as where some cells were imputed.
  const ScaleMixture other = fit_from(kFirstShare);
  if (has_rival && other.share > most_share && other.log_likelihood(squares) > likelihood)
    return std::nullopt;
  return LengthMixture{deviance - kRivalMargin, -fit.intercept() / fit.slope()};
}

}  // namespace robcov
