#include "adaptive/starts.hpp"

#include <algorithm>
#include <cmath>

#include "base/sort.hpp"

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
FloatMatrix principal_directions(const Bulk& bulk, Index count, Random& random) {
  const Vector unit = (bulk.variances() + bulk.ridge()).cwiseSqrt().cwiseInverse();
  FloatMatrix scaled(bulk.spread().rows(), unit.size());
  for (Index i = 0; i < scaled.rows(); ++i) {
    scaled.row(i) =
        (bulk.spread().row(i).cwiseProduct(unit.transpose()) * (bulk.is_wide() ? 1 : unit(i)))
            .cast<float>();
  }
  const Panels<float> last(scaled),
      first(bulk.is_wide() ? FloatMatrix(scaled.transpose()) : FloatMatrix());
  const auto apply = [&](const FloatMatrix& rows) {
    return times(bulk.is_wide() ? times(rows, first) : rows, last);
  };
  const FloatMatrix components = leading_rows(count, unit.size(), random, apply);
  // The projection x . a is y . (W^T C a) for a whitened row y.
  FloatMatrix directions(count, unit.size());
  for (Index k = 0; k < count; ++k) {
    const Vector image =
        bulk.covariance_times(components.row(k).transpose().cast<double>().cwiseProduct(unit));
    directions.row(k) = bulk.whitener().transposed_times(image).normalized().cast<float>();
  }
  return directions;
}

/// The top direction of `rows`, each at unit length. Their group may have members within the cut.
FloatMatrix common_direction(const Whitened& whitened, const RowSet& rows, Random& random) {
  FloatMatrix units = whitened.matrix()(RowSpan(rows), Eigen::placeholders::all);
  for (Index i = 0; i < units.rows(); ++i) units.row(i).normalize();
  return leading_rows(1, units.cols(), random, [&](const FloatMatrix& row) {
    const FloatVector along = units * row.row(0).transpose();
    return FloatMatrix((units.transpose() * along).transpose());
  });
}

}  // namespace

RowSet rank_by_inner_products(const Whitened& whitened, Random& random, Executor& executor) {
  const double wanted = kBlockFactor * std::sqrt(whitened.matrix().size());
  const RowSet block = random.choose(whitened.members(), std::max<Index>(wanted, kBlockRows));
  const Index size = std::ssize(block), d = whitened.columns(), tasks = ceil_div(size, kBlockRows);
  const float unit = 1 / std::sqrt(whitened.median_norm() + 1);
  FloatMatrix rows(size, d);
  Panels<float> columns;
  columns.reshape(d, size);
  executor.run(tasks, 30.0 * rows.size(), [&](Index task, int) {
    const Index first = task * kBlockRows, count = std::min(kBlockRows, size - first);
    for (Index i = first; i < first + count; ++i) {
      rows.row(i) = whitened.matrix().row(block[i]) * (whitened.emphasis()(block[i]) * unit);
    }
    columns.fill_transposed(rows, row_range(first, first + count), first);
  });

  // Sums of fourth powers, which the largest products dominate. Each task takes the pairs of its
  // own rows with those after them, and notes each pair for both.
  FloatMatrix sums = FloatMatrix::Zero(tasks, size);
  std::vector<FloatMatrix> scratch(executor.threads());
  executor.run(tasks, 0.5 * size * rows.size(), [&](Index task, int worker) {
    const Index first = task * kBlockRows, count = std::min(kBlockRows, size - first);
    for (Index other = first; other < size; other += kBlockRows) {
      View<float> inner = scratch_block(scratch[worker], count, std::min(kBlockRows, size - other));
      multiply<float>(rows.middleRows(first, count), columns, inner, other / kPanelWidth<float>);
      if (other == first) inner.diagonal().setZero();
      for (Index i = 0; i < count; ++i) {
        inner.row(i) = inner.row(i).cwiseAbs2().cwiseAbs2();
        sums.row(task).segment(other, inner.cols()) += inner.row(i);
        if (other != first) sums(task, first + i) += inner.row(i).sum();
      }
    }
  });
  const Eigen::ArrayXf lengths = rows.rowwise().squaredNorm().array() + 1e-6F;
  const Eigen::ArrayXf merit = sums.colwise().sum().transpose().array() / lengths.square();
  RowSet order = ranking(merit);
  for (Index& position : order) position = block[position];
  return order;
}

Starts choose_starts(const Bulk& bulk, const Members& packed, const Mask& far,
                     const RowSet& anchors, Index count, bool thorough, Random& random,
                     Executor& executor) {
  const Whitened& whitened = bulk.whitened();
  const RowSet& members = whitened.members();
  const Index d = whitened.columns();
  Starts starts{FloatMatrix::Zero(count, d), FloatMatrix::Zero(count, packed.width())};
  Index next = 0;
  const auto add_directions = [&](const FloatMatrix& rows) {
    starts.directions.middleRows(next, rows.rows()) = rows;
    next += rows.rows();
  };
  const auto add_weighted = [&](const Eigen::ArrayXf& weights) {
    starts.weights.row(next) = (weights - weights.sum() / packed.count()) * packed.presence();
    add_directions(packed.combine(starts.weights.middleRows(next, 1), executor));
  };
  const auto add_anchor = [&](Index row) {
    starts.directions.row(next) = whitened.matrix().row(row);
    starts.weights(next++,
                   std::lower_bound(members.begin(), members.end(), row) - members.begin()) = 1;
  };

  add_directions(principal_directions(bulk, std::min({kComponents, d, count / 4}), random));
  const RowSet outside = rows_where(row_range(0, far.size()), [&](Index i) {
    return far(i) && std::isfinite(whitened.norms()(i));
  });
  if (!outside.empty())
    add_directions(common_direction(whitened, random.choose(outside, kMostFarRows), random));
  add_weighted(packed.norms().min(2 * whitened.median_norm() + 25));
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
