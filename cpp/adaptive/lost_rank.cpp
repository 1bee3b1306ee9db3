#include "adaptive/lost_rank.hpp"

#include <cmath>

#include "adaptive/constants.hpp"
#include "estimate/finish.hpp"
#include "linalg/factor.hpp"

namespace robcov {
namespace {

bool is_singular(const Moments& moments, Executor& executor) {
  const Index d = moments.sum.size();
  Matrix covariance(d, d);
  write_covariance({moments.weight, moments.sum, moments.gram}, covariance);
  for (Index j = 0; j < d; ++j) covariance(j, j) *= 1 - kLeastEigenvalue;
  return !cholesky(covariance, executor);
}

}  // namespace

bool has_lost_rank(const Bulk& bulk, const Moments& kept, Executor& executor) {
  const Index sample = std::ssize(bulk.sample());
  if (bulk.count() == sample || sample <= kept.sum.size() || !is_singular(kept, executor))
    return false;
  // The dropped rows come back shortened, so that none drowns the others' digits.
  Indices dropped = positions_of(bulk.kept(), false);
  for (Index& position : dropped) position = bulk.sample()[position];
  Matrix rows = bulk.centered().gather(dropped);
  for (Index i = 0; i < rows.rows(); ++i) {
    const double largest = rows.row(i).cwiseAbs().maxCoeff();
    rows.row(i) /= std::max(largest, 1.0);
    if (!std::isfinite(largest)) rows.row(i).setZero();
  }
  Moments all = moments(Rows::of(rows), index_range(0, rows.rows()), executor);
  all.add(kept, 1, executor);
  return !is_singular(all, executor);
}

}  // namespace robcov
