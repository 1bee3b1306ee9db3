#include "adaptive/whitened.hpp"

#include <algorithm>
#include <cmath>

#include "rule/apply.hpp"

namespace robcov {
namespace {

// Products of two such squared norms still fit in float32.
constexpr float kLongestNorm = 1e18F;
// A row is shortened once its squared norm exceeds the median by this: one coordinate at 4 sigma.
constexpr float kFreeExcess = 16;
constexpr Index kMostChunks = 16;

}  // namespace

void Whitened::assign(const Rows& centered, IndexSpan sample, const Root& root,
                      Executor& executor) {
  const Matrix& whitener = root.matrix();
  columns_ = root.size();
  storage_.resize(std::ssize(sample), columns_);
  norms_.resize(rows());
  const auto finish = [&](Index first, Index size) {
    squared_norms(storage_.block(first, 0, size, columns_), &norms_(first));
    for (Index i = first; i < first + size; ++i) {
      if (norms_(i) <= kLongestNorm) continue;
      norms_(i) = std::numeric_limits<float>::infinity();
      storage_.row(i).setZero();
    }
  };
  if (root.diagonal().size() > 0) {
    const Panels<float> forth(FloatMatrix(whitener.cast<float>())), back(root.back());
    const FloatVector diagonal = root.diagonal().cast<float>();
    for_each_block<float>(centered, sample, 4.0 * whitener.cols(), executor,
                          [&](Index first, const View<float>& block, int) {
                            FloatMatrix inner(block.rows(), whitener.cols());
                            View<float> out = storage_.block(first, 0, block.rows(), columns_);
                            multiply<float>(block, forth, inner);
                            multiply<float>(inner, back, out);
                            for (Index i = 0; i < block.rows(); ++i) {
                              const float* const source = block.data() + i * block.outerStride();
                              float* const row = &out(i, 0);
                              for (Index j = 0; j < out.cols(); ++j)
                                row[j] = source[j] * diagonal(j) - row[j];
                            }
                            finish(first, block.rows());
                          });
    return;
  }
  const ConstView<double> used = whitener.leftCols(columns_);
  if (suits_float32(std::sqrt(root.precisions().sum() / (columns_ + 20)))) {
    const Panels<float> right(FloatMatrix(used.cast<float>()));
    for_each_block<float>(
        centered, sample, columns_, executor, [&](Index first, const View<float>& block, int) {
          multiply<float>(block, right, storage_.block(first, 0, block.rows(), columns_));
          finish(first, block.rows());
        });
    return;
  }
  for_each_product<double>(centered, sample, Panels<double>(used), executor,
                           [&](Index first, const View<double>& block, int) {
                             storage_.block(first, 0, block.rows(), columns_) = block.cast<float>();
                             finish(first, block.rows());
                           });
}

void Whitened::restrict_to(const Mask& kept) {
  members_ = positions_of(kept);
  std::vector<float> some;
  for (size_t i = 0; i < members_.size(); i += members_.size() / 128 + 1)
    some.push_back(norms_(members_[i]));
  std::nth_element(some.begin(), some.begin() + some.size() / 2, some.end());
  median_norm_ = some.empty() ? 0 : some[some.size() / 2];
  const float usual = median_norm_ + kFreeExcess;
  emphasis_ = norms_;
  for (float& value : emphasis_) value = std::sqrt(usual / (value > usual ? value : usual));
}

Index Whitened::chunk_rows() const {
  return round_up(ceil_div(rows(), kMostChunks), 2 * kBlockRows);
}

void Whitened::sweep(double flops_per_row, Executor& executor, const Visit& visit) const {
  executor.run(chunks(), flops_per_row * rows(), [&](Index chunk, int) {
    const Index end = std::min((chunk + 1) * chunk_rows(), rows());
    for (Index first = chunk * chunk_rows(); first < end; first += kBlockRows) {
      visit(first, std::min(kBlockRows, end - first), chunk);
    }
  });
}

}  // namespace robcov
