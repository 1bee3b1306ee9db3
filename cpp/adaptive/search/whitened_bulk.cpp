#include "adaptive/search/whitened_bulk.hpp"

#include <algorithm>
#include <cmath>

#include "adaptive/search/constants.hpp"

namespace robcov {

void WhitenedBulk::assign(const Bulk& bulk, Executor& executor) {
  positions = positions_of(bulk.kept());
  packed.assign(bulk.whitened().rows, positions, executor);
  norms.setZero(packed.width());
  weights.setZero(packed.width());
  for (Index i = 0; i < count(); ++i) norms(i) = bulk.whitened().norms(positions[i]);

  std::vector<float> some;
  for (Index i = 0; i < count(); i += count() / kMedianRows + 1) some.push_back(norms(i));
  std::nth_element(some.begin(), some.begin() + some.size() / 2, some.end());
  median_norm = some[some.size() / 2];
  const float usual = median_norm + kFreeExcess;
  for (Index i = 0; i < count(); ++i)
    weights(i) = std::sqrt(usual / (norms(i) > usual ? norms(i) : usual));
}

FloatMatrix WhitenedBulk::length_weights() const {
  const float most = 2 * median_norm + kStartExcess;
  FloatMatrix out = FloatMatrix::Zero(1, packed.width());
  for (Index i = 0; i < count(); ++i) out(i) = std::min(norms(i), most);
  const float mean = Eigen::ArrayXf::Map(out.data(), out.size()).sum() / count();
  for (Index i = 0; i < count(); ++i) out(i) -= mean;
  return out;
}

void extend_to_sample(Group& group, const Bulk& bulk, const Split& rows) {
  const FloatMatrix& whitened = bulk.whitened().rows;
  const FloatVector direction = group.direction.cast<float>();
  FloatVector values(whitened.rows()), fitted(whitened.rows());
  for (Index place = 0; const Index i : rows.kept) {
    values(i) = group.values(place);
    fitted(i) = group.fitted(place++);
  }
  for (const Index i : rows.dropped) values(i) = fitted(i) = whitened.row(i).dot(direction);
  group.values = std::move(values);
  group.fitted = std::move(fitted);
  group.direction = bulk.whitener().times(group.direction);
  group.offset = bulk.origin().dot(group.direction);
}

}  // namespace robcov
