#include "adaptive/gate.hpp"

#include <array>
#include <cmath>

#include "adaptive/constants.hpp"
#include "adaptive/search/normality.hpp"
#include "adaptive/search/principal_components.hpp"
#include "base/random.hpp"
#include "base/sort.hpp"
#include "linalg/reductions.hpp"
#include "linalg/subspace_iteration.hpp"

namespace robcov {
namespace {

void center(Lines& lines) {
  for (Index k = 0; k < lines.values.rows(); ++k)
    lines.values.row(k).array() -= lines.values.row(k).mean();
  lines.orthonormalize();
}

/// The scores of some kept rows, one to a row, with the lengths that Gaussian rows of the same
/// ranks would have. Any elliptical law then becomes the Gaussian, for which the statistic's law is
/// known.
FloatMatrix gaussian_scores(const Bulk& bulk, Executor& executor) {
  const Indices some = spread_among(positions_of(bulk.kept()), kGateRows);
  const Index n = std::ssize(some);
  // Where rows are scarce, long rows make the leading components, and skew them.
  Lines lines = principal_lines(bulk, some, std::clamp<Index>(n / 4, 2, kGateComponents), executor,
                                bulk.scarcity() == 0 ? kSubspaceSteps : 0);
  center(lines);
  const FloatVector squares = column_sums<float>(FloatMatrix(lines.values.cwiseAbs2()));
  const double dimension = std::max(std::round(squares.mean()), 1.0F), spread = 2 / (9 * dimension);
  double rank = 0.5;
  FloatVector factors(n);
  for (const Index i : descending_order(squares)) {
    // Tukey's lambda law for the normal score, and Wilson and Hilferty's cube for chi-square.
    const float chance = rank++ / n,
                score = 4.91F * (std::pow(1 - chance, 0.14F) - std::pow(chance, 0.14F));
    const double root = std::max(1 - spread + score * std::sqrt(spread), 0.0);
    factors(i) = std::sqrt(dimension * root * root * root / (squares(i) + kLeastLength));
  }
  for (Index k = 0; k < lines.values.rows(); ++k)
    lines.values.row(k).array() *= factors.transpose().array();
  center(lines);
  return lines.values;
}

/// Row a holds the means of u_a u_b u_c, for each b and c.
FloatMatrix third_moments(const FloatMatrix& scores) {
  const Index k = scores.rows();
  FloatMatrix moments(k, k * k);
  Eigen::RowVectorXf pair;
  for (Index a = 0; a < k; ++a) {
    for (Index b = 0; b <= a; ++b) {
      pair = scores.row(a).cwiseProduct(scores.row(b));
      for (Index c = 0; c <= b; ++c) {
        const float mean = pair.dot(scores.row(c)) / scores.cols();
        for (const auto& [i, j, l] : {std::array{a, b, c}, {b, c, a}, {c, a, b}})
          moments(i, j * k + l) = moments(i, l * k + j) = mean;
      }
    }
  }
  return moments;
}

/// Mardia's statistic is chi-square, and this is its normal score.
double score_of(const FloatMatrix& moments, double rows, double dimension) {
  const double freedom = dimension * (dimension + 1) * (dimension + 2) / 6,
               spread = 2 / (9 * freedom);
  const double score =
      (std::cbrt(rows * moments.squaredNorm() / 6 / freedom) - 1 + spread) / std::sqrt(spread);
  return std::max(score, -score - kTooSymmetric);
}

/// The leading eigenvector of rows^T rows, as a row.
FloatMatrix top_direction_of(const FloatMatrix& rows) {
  Index longest = 0;
  rows.rowwise().squaredNorm().maxCoeff(&longest);
  return leading_eigenvectors(rows.row(longest), kSubspaceSteps, [&](const FloatMatrix& row) {
    FloatMatrix image = FloatMatrix::Zero(1, rows.cols());
    for (Index i = 0; i < rows.rows(); ++i)
      image.row(0) += rows.row(i).dot(row.row(0)) * rows.row(i);
    return image;
  });
}

}  // namespace

double asymmetry(const Bulk& bulk, Executor& executor) {
  FloatMatrix scores = gaussian_scores(bulk, executor);
  const double n = scores.cols(), dimension = std::round(scores.squaredNorm() / n);
  if (dimension < 2) return 0;
  const FloatMatrix moments = third_moments(scores);
  const double whole = score_of(moments, n, dimension);
  if (n < kRowsToPardon || whole <= kSymmetric) return whole;
  const FloatMatrix line = top_direction_of(moments.transpose());
  const Eigen::RowVectorXf along = line.lazyProduct(scores);
  for (Index k = 0; k < scores.rows(); ++k) scores.row(k) -= line(k) * along;
  return std::min(whole, score_of(third_moments(scores), n, dimension - 1) + 1);
}

bool is_worth_it(const Bulk& strict, const Bulk& gross, Executor& executor) {
  if ((strict.kept() == gross.kept()).all()) return true;
  const Vector variances = strict.covariance().variances + strict.whitener().ridge();
  const double tied = strict.columns().jitter_variances.cwiseQuotient(variances).maxCoeff();
  double score = asymmetry(strict, executor) + kTiesWeight * tied;
  if (strict.scarcity() == 0) score = std::max(score, -kurtosis_score(strict) - kTooFlat);
  const double doubt = (score - kSymmetric) / (kAsymmetric - kSymmetric);
  const Indices gone = positions_of(gross.kept() && !strict.kept());
  if (doubt <= 0 || doubt >= 1 || gone.empty()) return doubt <= 0;
  // In between, the rows that would go must raise the variance along their own line by that power
  // of the gross ceiling.
  const FloatMatrix rows = strict.whitened().rows(gone, Eigen::placeholders::all);
  const FloatVector line = top_direction_of(rows).transpose(), along = rows * line;
  const double share = 1.0 * gone.size() / gross.count(), mean = along.sum() / gross.count(),
               ratio = 1 - share + along.squaredNorm() / gross.count() - mean * mean;
  return ratio >
         std::pow(gross.limits().ceiling.at(1.0 * gone.size() / gross.kept().size()), doubt);
}

}  // namespace robcov
