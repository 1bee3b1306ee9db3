#include "adaptive/skewness.hpp"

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

void standardize(Lines& lines) {
  for (Index k = 0; k < lines.values.rows(); ++k)
    lines.values.row(k).array() -= lines.values.row(k).mean();
  lines.orthonormalize();
}

/// Descending, by Tukey's lambda law.
Eigen::ArrayXf normal_scores(Index count) {
  Eigen::ArrayXf powers(count);
  for (Index i = 0; i < count; ++i) powers(i) = std::pow((i + 0.5F) / count, 0.14F);
  return 4.91F * (powers.reverse() - powers);
}

/// Gives the rows the lengths that Gaussian ones of the same ranks would have. Any elliptical law
/// then becomes the Gaussian, for which the statistic's law is known.
void make_lengths_gaussian(Lines& lines, const Eigen::ArrayXf& scores) {
  const FloatVector squares = column_sums<float>(FloatMatrix(lines.values.cwiseAbs2()));
  const float dimension = std::max(std::round(squares.mean()), 1.0F), spread = 2 / (9 * dimension);
  // Wilson and Hilferty's cube for chi-square.
  const Eigen::ArrayXf wanted = dimension * (1 - spread + scores * std::sqrt(spread)).max(0).cube();
  Eigen::ArrayXf factors(squares.size());
  for (Index rank = 0; const Index i : descending_order(squares)) factors(i) = wanted(rank++);
  factors = (factors / (squares.array() + kLeastLength)).sqrt();
  for (Index k = 0; k < lines.values.rows(); ++k)
    lines.values.row(k).array() *= factors.transpose();
  standardize(lines);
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
  return (std::cbrt(rows * moments.squaredNorm() / 6 / freedom) - 1 + spread) / std::sqrt(spread);
}

}  // namespace

double skewness_score(const Bulk& bulk, bool pardons_a_line, Executor& executor) {
  const Indices some = spread_among(positions_of(bulk.kept()), kGateRows);
  const Index n = std::ssize(some);
  // Where rows are scarce, long rows make the leading components, and skew them.
  Lines lines = principal_lines(bulk, some, std::clamp<Index>(n / 4, 2, kGateComponents), executor,
                                bulk.scarcity() == 0 ? kSubspaceSteps : 0);
  standardize(lines);
  // Twice, since long rows set the first centre and shape.
  const Eigen::ArrayXf normal = normal_scores(n);
  for (int pass = 0; pass < 2; ++pass) make_lengths_gaussian(lines, normal);
  FloatMatrix& scores = lines.values;
  const double dimension = std::round(scores.squaredNorm() / n);
  if (dimension < 2) return 0;
  const FloatMatrix moments = third_moments(scores);
  if (n < kRowsToPardon) return score_of(moments, n, dimension);
  // So many rows show any real skewness many times over, which leaves room for more caution.
  const double whole = score_of(moments, n, dimension) - 1;
  if (!pardons_a_line || whole <= kRegular) return whole;
  const FloatMatrix line = top_direction(moments.transpose());
  const Eigen::RowVectorXf along = line.lazyProduct(scores);
  for (Index k = 0; k < scores.rows(); ++k) scores.row(k) -= line(k) * along;
  const Eigen::ArrayXf values =
      about_median(along.transpose() * along.array().cube().sum(), Mask::Ones(n));
  return std::min(whole, std::max(score_of(third_moments(scores), n, dimension - 1) + 1,
                                  shortness_score(values.head(n / 2)) - 1));
}

}  // namespace robcov
