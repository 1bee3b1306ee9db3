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

Shapes shapes_of(const Bulk& bulk, const Vector& deviations, Executor& executor) {
  Rows standardized = bulk.centered();
  standardized.multiplier.array() /= deviations.array();
  const Index d = standardized.columns;
  const Whitened& whitened = bulk.whitened();
  using Strip = Eigen::Array<float, 1, kLanes<float>>;
  const Index width = round_up(d, kLanes<float>);
  std::vector<Shapes> parts(whitened.chunks(), Shapes(width));
  whitened.sweep(24.0 * d, executor, [&](Index first, Index rows, Index chunk) {
    Index kept[kBlockRows], count = 0;
    for (Index i = first; i < first + rows; ++i) {
      kept[count] = bulk.sample()[i];
      count += bulk.kept()(i);
    }
    FloatMatrix block(count, width);
    for (Index i = 0; i < count; ++i) Strip::Map(&block(i, width - kLanes<float>)).setZero();
    standardized.load<float>(IndexSpan(kept, count), block.leftCols(d));
    Shapes& part = parts[chunk];
    for (Index j = 0; j < width; j += kLanes<float>) {
      const auto own = [j](Cells& all) { return Strip::Map(&all(j)); };
      Strip size = own(part.size), cube = own(part.cube), fourth = own(part.fourth),
            least = own(part.least), most = own(part.most);
      for (Index i = 0; i < count; ++i) {
        const Strip u = Strip::Map(&block(i, j)), square = u * u;
        size += u.abs();
        cube += square * u;
        fourth += square * square;
        least = least.min(u);
        most = most.max(u);
      }
      own(part.size) = size;
      own(part.cube) = cube;
      own(part.fourth) = fourth;
      own(part.least) = least;
      own(part.most) = most;
    }
  });
  Shapes all(d);
  const auto count = static_cast<float>(bulk.count());
  for (const Shapes& part : parts) {
    for (Index j = 0; j < d; ++j) {
      all.size(j) += part.size(j) / count;
      all.cube(j) += part.cube(j) / count;
      all.fourth(j) += part.fourth(j) / count;
      all.least(j) = std::min(all.least(j), part.least(j));
      all.most(j) = std::max(all.most(j), part.most(j));
    }
  }
  return all;
}

}  // namespace

void ColumnReviewer::fetch(IndexSpan columns, Executor& executor) {
  const Indices wanted = indices_where(columns, [&](Index j) { return values_[j].size() == 0; });
  if (wanted.empty()) return;
  for (const Index j : wanted) values_[j].resize(std::ssize(bulk_.sample()));
  const auto read = [&](Index first, Index count, Index) {
    std::vector<float*> targets;
    for (const Index j : wanted) targets.push_back(&values_[j](first));
    bulk_.columns().rows.load_columns(bulk_.sample().subspan(first, count), wanted, targets.data());
    for (float* const values : targets) {
      for (Index i = 0; i < count; ++i) values[i] = std::clamp(values[i], -1e18F, 1e18F);
    }
  };
  bulk_.whitened().sweep(100.0 + 24 * wanted.size(), executor, read);
}

ColumnReview ColumnReviewer::review(const Terms& terms, Executor& executor) {
  const Bulk& bulk = bulk_;
  const Columns& columns = bulk.columns();
  const Index d = columns.rows.columns;
  const double count = bulk.count();
  Vector deviations = Vector::Ones(d);
  for (const Index j : positions_of(columns.varies))
    deviations(j) = std::sqrt(std::max(bulk.variances()(j) + columns.grain(j), 1e-30));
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
  ColumnReview review{{}, Vector(d), Vector(d)};
  // Whatever a column could be cut for makes it twice as odd as a direction need be, or else, as
  // two halves do, flat. Only those need sorting. A stray's own part in the deviation shrinks it.
  const float seen_far = far / std::sqrt(1 + far * far / count);
  Indices suspects;
  Index plainly_odd = 0;
  for (Index j = 0; j < d; ++j) {
    if (!columns.varies(j)) {
      review.upper(j) = columns.is_guarded(j) ? kFlat : kInfinity;
      review.lower(j) = -review.upper(j);
      if (columns.is_guarded(j) && shapes.most(j) > shapes.least(j)) suspects.push_back(j);
      continue;
    }
    const float reach = std::max(shapes.most(j), -shapes.least(j)),
                odd = oddness(shapes.size(j), shapes.cube(j), shapes.fourth(j));
    const double fence = std::max(ratio * reach, far) * deviations(j);
    review.lower(j) = origin(j) - fence;
    review.upper(j) = origin(j) + fence;
    plainly_odd += odd > 1 + kOddnessNoise / std::sqrt(count);
    if (odd > 2 || shapes.fourth(j) < 2 || reach > seen_far) suspects.push_back(j);
  }
  review.irregularity =
      std::min(2.0 * plainly_odd / std::max<Index>(columns.varies.count(), 1), 1.0);
  if (suspects.empty()) return review;
  fetch(suspects, executor);
  const Split split(bulk.kept());
  std::vector<std::optional<Group>> groups(suspects.size());
  executor.run(std::ssize(suspects), 100.0 * count * suspects.size(), [&](Index k, int) {
    const Index j = suspects[k];
    Group group{.column = j,
                .values = std::move(values_[j]),
                .blur = std::sqrt(columns.grain(j)),
                .freedom = 1.0 * d,
                .stray = {far, ratio}};
    if (group.judge(split, terms)) groups[k] = group;
    values_[j] = std::move(group.values);
  });
  for (std::optional<Group>& group : groups) {
    if (group) review.groups.push_back(std::move(*group));
  }
  review.groups = worst_first(std::move(review.groups));
  return review;
}

}  // namespace robcov
