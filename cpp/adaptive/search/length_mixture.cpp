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

/// Of the best-fitting Student's t, by EM in the form that divides by the sum of the weights (Kent,
/// Tyler and Vardi, 1994). Like the others, it leaves out the factors of 2 pi.
double student_log_likelihood(const Levels& squares, double dimension, double rows, double sum) {
  double best = -kInfinity;
  for (const double dof : kRivalDofs) {
    double scale = sum / rows / dimension;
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
  return best;
}

}  // namespace

std::optional<LengthMixture> fit_length_mixture(const Levels& squares, double dimension,
                                                double most_share, bool has_rival) {
  Index rows = 0;
  double sum = 0;
  for (const auto& [square, count] : squares) {
    rows += count;
    sum += 1.0 * count * square;
  }
  const auto first = static_cast<Index>((1 - kFirstShare) * rows);
  const ScaleMixture fit = fit_scales(squares, dimension, level_at(squares, first)->value);
  // In a Gaussian bulk, the rows that must go are the remainder, whatever the wide one has within.
  Index beyond = 0;
  for (const auto& [square, count] : squares)
    beyond += count * (fit.intercept() + fit.slope() * square > 0);
  const double share = has_rival ? fit.share : 1.0 * beyond / rows;
  if (!(share <= most_share && fit.wide >= kLeastWidening * fit.narrow)) return std::nullopt;
  const double likelihood = fit.log_likelihood(squares);
  const double gaussian = -rows * dimension / 2 * (1 + std::log(sum / rows / dimension)),
               rival = has_rival ? student_log_likelihood(squares, dimension, rows, sum) : gaussian;
  if (!(2 * (likelihood - std::max(gaussian, rival)) > kLengthMargin)) return std::nullopt;
  return LengthMixture{2 * (likelihood - gaussian) - kLengthMargin, -fit.intercept() / fit.slope()};
}

}  // namespace robcov
