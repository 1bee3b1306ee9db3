#include "adaptive/review.hpp"

#include "adaptive/chance.hpp"
#include "base/sort.hpp"

namespace robcov {
namespace {

// The standard error of a Gaussian column's oddness, times the root of its rows.
constexpr double kOddnessNoise = 12;
// Where the rows, or most columns, have heavy tails, strays begin further out by up to this factor.
constexpr double kMostHeavyStray = 2;
// Rounding, beside the value of a flat column.
constexpr double kFlat = 1e-15;

using Cells = Eigen::Array<float, 1, Eigen::Dynamic>;

/// Of each column's standardized values among the kept rows.
struct Shapes {
  Cells size, cube, fourth, least, most;

  explicit Shapes(Index d)
      : size(Cells::Zero(d)), cube(size), fourth(size), least(size), most(size) {}
};

/// One loop over arrays that cannot overlap, which the compiler vectorizes.
void add_row(const float* __restrict row, Index d, float* __restrict size, float* __restrict cube,
             float* __restrict fourth, float* __restrict least, float* __restrict most) {
  for (Index j = 0; j < d; ++j) {
    const float u = row[j], square = u * u;
    size[j] += std::abs(u);
    cube[j] += square * u;
    fourth[j] += square * square;
    least[j] = u < least[j] ? u : least[j];
    most[j] = u > most[j] ? u : most[j];
  }
}

Shapes shapes_of(const Bulk& bulk, const Vector& deviations, Executor& executor) {
  Rows standardized = bulk.centered();
  standardized.multiplier.array() /= deviations.array();
  const Index d = standardized.columns;
  const Whitened& whitened = bulk.whitened();
  std::vector<Shapes> parts(whitened.chunks(), Shapes(d));
  whitened.sweep(24.0 * d, executor, [&](Index first, Index count, Index chunk) {
    FloatMatrix block(count, d);
    standardized.load<float>(bulk.sample().subspan(first, count), block);
    Shapes& part = parts[chunk];
    for (Index i = 0; i < count; ++i) {
      if (!bulk.kept()(first + i)) continue;
      add_row(&block(i, 0), d, part.size.data(), part.cube.data(), part.fourth.data(),
              part.least.data(), part.most.data());
    }
  });
  Shapes all(d);
  const auto count = static_cast<float>(bulk.count());
  for (const Shapes& part : parts) {
    all.size += part.size / count;
    all.cube += part.cube / count;
    all.fourth += part.fourth / count;
    all.least = all.least.min(part.least);
    all.most = all.most.max(part.most);
  }
  return all;
}

}  // namespace

ColumnReview review_columns(const Bulk& bulk, const Terms& terms, Executor& executor) {
  const Columns& columns = bulk.columns();
  const Index d = columns.rows.columns;
  const double count = bulk.count();
  const Vector deviations =
      columns.varies.select((bulk.variances() + columns.grain).cwiseMax(1e-30).cwiseSqrt(), 1);
  const Shapes shapes = shapes_of(bulk, deviations, executor);
  std::vector<float> kurtoses{3};
  for (Index j = 0; j < d; ++j) {
    if (columns.varies(j)) kurtoses.push_back(shapes.fourth(j));
  }
  sort_floats(kurtoses);
  const double usual_kurtosis = kurtoses[(kurtoses.size() - 1) / 2];
  // Student's t, for a value that is measured against the others. Their variance is worth only half
  // its degrees of freedom unless they are Gaussian.
  const double log_far =
      log_f_quantile(unreached_score(count * d), 1, std::max(count / 2 - 1, 1.0)) / 2;
  const auto far =
      static_cast<float>(std::exp(log_far) * std::clamp(usual_kurtosis / 3, 1.0, kMostHeavyStray));
  const auto ratio = static_cast<float>(kGapRatio * std::min(terms.heaviness, kMostHeavyStray));

  const Vector origin = bulk.origin();
  const Cells reach = shapes.most.max(-shapes.least);
  const auto fence = [&](double sign) -> Vector {
    const Eigen::ArrayXd distance = (ratio * reach).max(far).transpose().cast<double>();
    return columns.is_guarded.select(
        sign * kFlat, columns.varies.select(origin.array() + sign * distance * deviations.array(),
                                            sign * kInfinity));
  };
  const Cells odd = oddness(shapes.size, shapes.cube, shapes.fourth);
  const Index plainly_odd =
      (odd.transpose() > 1 + kOddnessNoise / std::sqrt(count) && columns.varies).count();
  ColumnReview review{
      {},
      fence(-1),
      fence(1),
      std::min(2.0 * plainly_odd / std::max<Index>(columns.varies.count(), 1), 1.0)};

  // Whatever a column could be cut for makes it twice as odd as a direction need be, or else, as
  // two halves do, flat. Only those need sorting. A stray's own part in the deviation shrinks it.
  const float seen_far = far / std::sqrt(1 + far * far / count);
  const RowSet suspects = rows_where(row_range(0, d), [&](Index j) {
    if (!columns.varies(j)) return columns.is_guarded(j) && shapes.most(j) > shapes.least(j);
    return odd(j) > 2 || shapes.fourth(j) < 2 || reach(j) > seen_far;
  });
  std::vector<std::optional<Group>> groups(suspects.size());
  executor.run(std::ssize(suspects), 500.0 * count * suspects.size(), [&](Index k, int) {
    const Index j = suspects[k];
    const Vector values = column_of(columns.rows, bulk.sample(), j);
    Group group{.column = j,
                .values = values.cwiseMin(1e18).cwiseMax(-1e18).cast<float>(),
                .blur = std::sqrt(columns.grain(j)),
                .freedom = 1.0 * d,
                .stray = {far, ratio}};
    if (group.judge(group.line(bulk.kept()), bulk.kept(), terms)) groups[k] = std::move(group);
  });
  for (std::optional<Group>& group : groups) {
    if (group) review.groups.push_back(std::move(*group));
  }
  review.groups = worst_first(std::move(review.groups));
  return review;
}

}  // namespace robcov
