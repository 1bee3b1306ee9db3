#include "adaptive/starts.hpp"

#include <algorithm>
#include <cmath>

#include "base/sort.hpp"
#include "linalg/reductions.hpp"

namespace robcov {
namespace {

// The block has this many times sqrt(rows * columns) rows, which costs about one whitening pass.
constexpr double kBlockFactor = 0.75;
constexpr Index kComponents = 3;
// A start need only lean towards a group, so subspace iterations stop early.
constexpr int kSubspaceSteps = 8;
constexpr Index kMostFarRows = 256;

/// `count` roughly leading eigenvectors, as rows, of the symmetric map `apply` on rows.
template <typename Apply>
FloatMatrix leading_rows(Index count, Index size, Random& random, Apply apply) {
  FloatMatrix basis(count, size);
  for (float& entry : basis.reshaped()) entry = static_cast<float>(random.uniform() - 0.5);
  for (int step = 0; step < kSubspaceSteps; ++step) {
    basis = apply(basis);
    for (Index i = 0; i < count; ++i) {
      for (Index j = 0; j < i; ++j) basis.row(i) -= basis.row(i).dot(basis.row(j)) * basis.row(j);
      basis.row(i).normalize();
    }
  }
  return basis;
}

/// left * right for a few rows on the left.
FloatMatrix times(const FloatMatrix& left, const Panels<float>& right) {
  FloatMatrix out(left.rows(), right.columns());
  multiply<float>(left, right, out);
  return out;
}

/// A group that adds variance tilts the leading components of the correlations towards itself.
FloatMatrix principal_directions(const Bulk& bulk, Index count, Random& random,
                                 Executor& executor) {
  Vector unit = bulk.variances() + bulk.ridge();
  for (double& value : unit) value = 1 / std::sqrt(value);
  FloatMatrix scaled(bulk.spread().rows(), unit.size());
  for_each_row(scaled.rows(), scaled.cols(), executor, [&](Index i) {
    const double *const source = &bulk.spread()(i, 0), own = bulk.is_wide() ? 1 : unit(i);
    float* const row = &scaled(i, 0);
    for (Index j = 0; j < unit.size(); ++j) row[j] = static_cast<float>(source[j] * unit(j) * own);
  });
  const Panels<float> last(scaled),
      first(bulk.is_wide() ? FloatMatrix(scaled.transpose()) : FloatMatrix());
  const auto apply = [&](const FloatMatrix& rows) {
    return times(bulk.is_wide() ? times(rows, first) : rows, last);
  };
  const FloatMatrix components = leading_rows(count, unit.size(), random, apply);
  // The projection x . a is y . (W^T C a) for a whitened row y.
  FloatMatrix directions(count, bulk.whitener().size());
  executor.run(count, 24.0 * count * scaled.size(), [&](Index k, int) {
    Vector component = unit;
    for (Index j = 0; j < unit.size(); ++j) component(j) *= components(k, j);
    const Vector image = bulk.whitener().transposed_times(bulk.covariance_times(component));
    const double length = std::max(image.norm(), 1e-300);
    for (Index j = 0; j < image.size(); ++j)
      directions(k, j) = static_cast<float>(image(j) / length);
  });
  return directions;
}

/// The top direction of `rows`, each at unit length. Their group may have members within the cut.
FloatMatrix common_direction(const Whitened& whitened, const Indices& rows, Random& random) {
  FloatMatrix units = whitened.matrix()(IndexSpan(rows), Eigen::placeholders::all);
  for (Index i = 0; i < units.rows(); ++i) units.row(i).normalize();
  return leading_rows(1, units.cols(), random, [&](const FloatMatrix& row) {
    FloatMatrix image = FloatMatrix::Zero(1, units.cols());
    for (Index i = 0; i < units.rows(); ++i)
      image.row(0) += units.row(i).dot(row.row(0)) * units.row(i);
    return image;
  });
}

/// One row: the members' squared lengths up to `most`, less their mean.
FloatMatrix length_weights(const Members& members, float most) {
  FloatMatrix weights = FloatMatrix::Zero(1, members.width());
  for (Index i = 0; i < members.count(); ++i) weights(i) = std::min(members.norms()(i), most);
  const float mean = Eigen::ArrayXf::Map(weights.data(), weights.size()).sum() / members.count();
  for (Index i = 0; i < members.count(); ++i) weights(i) -= mean;
  return weights;
}

}  // namespace

Indices rank_by_inner_products(const Whitened& whitened, Random& random, Executor& executor) {
  const double wanted = kBlockFactor * std::sqrt(whitened.matrix().size());
  const Indices block = random.choose(whitened.members(), std::max<Index>(wanted, kBlockRows));
  const Index size = std::ssize(block), d = whitened.columns(), tasks = ceil_div(size, kBlockRows);
  Members packed;
  packed.assign(whitened, block, executor);
  const Eigen::ArrayXf units = packed.emphasis() / std::sqrt(whitened.median_norm() + 1);

  // Sums of fourth powers, which the largest products dominate. Each task takes the pairs of its
  // own rows with those after them, and notes each pair for both.
  FloatMatrix sums = FloatMatrix::Zero(tasks, packed.width());
  executor.run(tasks, 0.5 * size * size * (d + 20), [&](Index task, int) {
    const Index top = task * kBlockRows, count = std::min(kBlockRows, size - top);
    FloatMatrix rows(count, d);
    for (Index i = 0; i < count; ++i)
      rows.row(i) = whitened.matrix().row(block[top + i]) * units(top + i);
    packed.project_roughly(rows, top, [&](Index first, View<float> inner, Index) {
      const Index own = first == top ? count : 0;
      for (Index i = 0; i < own; ++i) inner(i, i) = 0;
      for (Index i = 0; i < count; ++i) {
        float *const powers = &inner(i, 0), *const totals = &sums(task, first);
        const float* const others = &units(first);
        for (Index j = 0; j < inner.cols(); ++j) {
          const float product = powers[j] * others[j], square = product * product;
          totals[j] += powers[j] = square * square;
        }
        sums(task, top + i) += Eigen::ArrayXf::Map(powers + own, inner.cols() - own).sum();
      }
    });
  });
  const FloatVector total = column_sums<float>(sums);
  Eigen::ArrayXf merit(size);
  for (Index i = 0; i < size; ++i) {
    const float length = packed.norms()(i) * units(i) * units(i) + 1e-6F;
    merit(i) = total(i) / (length * length);
  }
  Indices order = descending_order(merit);
  for (Index& position : order) position = block[position];
  return order;
}

Starts choose_starts(const Bulk& bulk, const Members& packed, const Mask& far,
                     const Indices& anchors, Index count, bool thorough, Random& random,
                     Executor& executor) {
  const Whitened& whitened = bulk.whitened();
  const Indices& members = whitened.members();
  const Index d = whitened.columns();
  Starts starts{FloatMatrix::Zero(count, d), Indices(count, -1)};
  Index next = 0;
  const auto add_directions = [&](const FloatMatrix& rows) {
    starts.directions.middleRows(next, rows.rows()) = rows;
    next += rows.rows();
  };
  const auto add_anchor = [&](Index row) {
    starts.directions.row(next) = whitened.matrix().row(row);
    starts.places[next++] = std::lower_bound(members.begin(), members.end(), row) - members.begin();
  };

  add_directions(
      principal_directions(bulk, std::min({kComponents, d, count / 4}), random, executor));
  const Indices outside = indices_where(index_range(0, far.size()), [&](Index i) {
    return far(i) && std::isfinite(whitened.norms()(i));
  });
  if (!outside.empty())
    add_directions(common_direction(whitened, random.choose(outside, kMostFarRows), random));
  starts.weighted = next;
  starts.weights = length_weights(packed, 2 * whitened.median_norm() + 25);
  add_directions(packed.combine(starts.weights, executor));
  // The rows of a tight cluster are the shortest of all, since they inflate their own direction.
  add_anchor(*std::min_element(members.begin(), members.end(), [&](Index a, Index b) {
    return whitened.norms()(a) < whitened.norms()(b);
  }));
  // A thorough search leaves half its starts to chance, lest a few groups supply all the anchors.
  const Index last = thorough ? count / 2 : count;
  for (auto row = anchors.begin(); row != anchors.end() && next < last; ++row) {
    if (bulk.kept()(*row)) add_anchor(*row);
  }
  while (next < count) add_anchor(members[static_cast<Index>(random.uniform() * members.size())]);
  return starts;
}

}  // namespace robcov
