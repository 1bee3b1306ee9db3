#include "adaptive/search/remainder.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/search/constants.hpp"
#include "adaptive/search/length_mixture.hpp"
#include "adaptive/search/line_mixture.hpp"
#include "adaptive/search/normality.hpp"
#include "base/random.hpp"
#include "base/sort.hpp"
#include "linalg/reductions.hpp"

namespace robcov {
namespace {

/// Both ways along the leads and along the side on which rows are long; the longest of the rows at
/// these `positions`, and the shortest. The leads and the longest row are tried for two sides too.
MixtureStarts mixture_starts(const WhitenedSample& whitened, IndexSpan positions,
                             const std::vector<FloatVector>& leads) {
  std::vector<float> norms;
  for (const Index i : positions) norms.push_back(whitened.norms(i));
  const Indices by_length = descending_order(norms);
  const auto row = [&](Index rank) { return whitened.rows.row(positions[by_length[rank]]); };
  // As many of each kind as a light search refits.
  const Index count = std::min(std::ssize(leads), kLightEffort.candidates),
              each_end = kLightEffort.candidates / 2, one_sided = 2 * (1 + count + each_end);
  MixtureStarts starts{FloatMatrix(one_sided + count + 1, whitened.rows.cols()), one_sided};
  Index next = 0;
  const auto add = [&](const auto& direction) { starts.directions.row(next++) = direction; };
  const float mean = std::accumulate(norms.begin(), norms.end(), 0.0F) / norms.size();
  std::vector<float> weights = norms;
  for (float& weight : weights) weight -= mean;
  add(weighted_sum(whitened.rows, positions, weights));
  for (Index k = 0; k < count; ++k) add(leads[k]);
  for (Index k = 0; k <= count; ++k) add(-starts.directions.row(k));
  for (Index k = 0; k < each_end; ++k) add(row(k));
  for (Index k = 0; k < each_end; ++k) add(row(std::ssize(positions) - 1 - k));
  for (Index k = 0; k < count; ++k) add(leads[k]);
  add(row(0));
  return starts;
}

/// The rows that a mixture sets apart: a group, or else those that are too long.
struct Outliers {
  double evidence;  // a deviance beyond chance, for each row that it was fitted to
  std::optional<Group> group;
  Mask too_long{};
};

/// The largest share of the kept rows that a fitted remainder may have.
double most_share(const Bulk& bulk) { return 1 - kMajority * bulk.kept().size() / bulk.count(); }

/// Whether the good rows might have heavy or skewed tails.
bool has_rivals(const Bulk& bulk) { return bulk.limits().keeps_tails; }

std::optional<Outliers> outliers_by_length(const Bulk& bulk) {
  // Such a remainder raises the kurtosis by more than its standard error.
  if (!(kurtosis_score(bulk) > 1)) return std::nullopt;
  std::vector<float> norms;
  for (const Index i : positions_of(bulk.kept())) norms.push_back(bulk.whitened().norms(i));
  // The rows just beyond the norm cut count too, or Student's t would seem to lack its tail.
  for (const Index i : positions_of(bulk.too_long())) {
    if (bulk.distances()(i) <= kGapRatio * bulk.norm_cut().cut)
      norms.push_back(bulk.whitened().norms(i));
  }
  const auto mixture = fit_length_mixture(Histogram(norms, 0, norms.size()).levels(),
                                          bulk.dimension(), most_share(bulk), has_rivals(bulk));
  if (!mixture) return std::nullopt;
  return Outliers{
      mixture->evidence / bulk.count(), std::nullopt,
      is_outside(span_of(bulk.whitened().norms), {0, static_cast<float>(mixture->boundary)})};
}

std::optional<Outliers> outliers_on_line(const Bulk& bulk, const std::vector<FloatVector>& leads,
                                         Executor& executor) {
  const FloatMatrix& whitened = bulk.whitened().rows;
  const Indices positions =
      spread_among(positions_of(bulk.kept()),
                   std::max<Index>(kMixtureRows, kAmpleRowsPerColumn * whitened.cols()));
  PackedRows rows;
  rows.assign(whitened, positions, executor);
  const auto line =
      fit_line_mixture(rows, bulk.dimension(), mixture_starts(bulk.whitened(), positions, leads),
                       most_share(bulk), executor);
  if (!line || line->separation < kLeastSeparation) return std::nullopt;
  if (has_rivals(bulk)) {
    Eigen::ArrayXf scores = (whitened * line->direction)(positions);
    scores -= scores.mean();
    const Eigen::ArrayXf squares = scores.square() / scores.square().mean();
    const Levels levels = Histogram(span_of(squares), 0, rows.count()).levels();
    if (line->deviance <= student_deviance(levels, 1) + kRivalMargin) return std::nullopt;
  }
  const double chance = chance_deviance(rows.count(), bulk.dimension());
  Group group{.direction = bulk.whitener().times(line->direction.cast<double>()),
              .values = whitened * line->direction,
              .cut = {.kept = line->core,
                      .reference = line->core,
                      .variance_ratio = line->variance_ratio,
                      .excess = 1,
                      .kind = Cut::Kind::Remainder}};
  group.offset = bulk.origin().dot(group.direction);
  return Outliers{(line->deviance - chance) / rows.count(), std::move(group)};
}

}  // namespace

std::optional<Remainder> find_remainder(const Bulk& bulk, const std::vector<FloatVector>& leads,
                                        Executor& executor) {
  // With fewer rows, any of them can be set apart.
  if (bulk.count() < std::max(2 * (bulk.whitener().size() + 2), kFewestSearchedRows))
    return std::nullopt;
  // A remainder on a line leaves few directions that are not Gaussian.
  const bool is_small = bulk.count() <= kMostGreedyRows,
             seeks_lines = !leads.empty() &&
                           (is_small || !has_rivals(bulk) || std::ssize(leads) <= kMostLeads);
  std::optional<Outliers> outliers = outliers_by_length(bulk);
  if (auto line = seeks_lines ? outliers_on_line(bulk, leads, executor) : std::nullopt) {
    if (!outliers || line->evidence > outliers->evidence) outliers = std::move(line);
  }
  if (!outliers) return std::nullopt;

  Bulk trial = bulk;
  Remainder found;
  Mask in_groups = !bulk.kept() && !bulk.too_long();
  if (outliers->group) {
    in_groups = in_groups || outliers->group->rows();
    // Around a spike, as from a stuck sensor, the Gaussian itself can pass for a remainder.
    if (shortness_score(about_median(outliers->group->values, bulk.kept() && !in_groups)) < -kEdge)
      return std::nullopt;
    found.groups.push_back(std::move(*outliers->group));
  } else {
    found.longest = trial.limit_to(trial.kept() && !outliers->too_long, in_groups, executor);
  }
  trial.filter(in_groups, executor);
  if (trial.count() >= bulk.count() || trial.count() < kMajority * in_groups.size() ||
      !looks_gaussian(trial) || (seeks_lines && outliers_on_line(trial, leads, executor)))
    return std::nullopt;
  found.kept = trial.kept();
  return found;
}

}  // namespace robcov
