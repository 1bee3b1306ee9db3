#include "linalg/packed_rows.hpp"

#include "linalg/reductions.hpp"

namespace robcov {
namespace {

// Each chunk has sums of its own, and ends with adding up the lanes of each.
constexpr Index kMostPackedChunks = 16, kLongChunk = 12 * kBlockRows;
// Values for this many rows are still in the cache when they are used.
constexpr Index kPiece = 4 * kBlockRows;

}  // namespace

void PackedRows::assign(const ConstView<float>& matrix, IndexSpan which, Executor& executor) {
  count_ = std::ssize(which);
  dimension_ = matrix.cols();
  width_ = round_up(count_, kPanelWidth<float>);
  packed_.reshape(dimension_, width_);
  sweep(40.0 * dimension_, executor, [&](Index first, Index size, Index) {
    const IndexSpan chosen = which.subspan(first, std::min(size, count_ - first));
    packed_.fill_transposed(matrix, chosen, first);
  });
}

Index PackedRows::chunk_width() const {
  const Index wanted = std::min(2 * ceil_div(width(), 2 * kLongChunk), kMostPackedChunks);
  return round_up(ceil_div(width(), width() < kLongChunk / 3 ? 1 : wanted), kBlockRows);
}

void PackedRows::sweep(double flops_per_row, Executor& executor, const Visit& visit) const {
  const Index step = chunk_width();
  executor.run(chunks(), flops_per_row * width(), [&](Index chunk, int) {
    visit(chunk * step, std::min(step, width() - chunk * step), chunk);
  });
}

void PackedRows::project(const ConstView<float>& directions, View<float> out,
                         Executor& executor) const {
  sweep(directions.rows() * (dimension() + 20.0), executor, [&](Index first, Index size, Index) {
    multiply<float>(directions, packed_, out.middleCols(first, std::min(size, count() - first)),
                    first / kPanelWidth<float>);
  });
}

void PackedRows::project_range(const ConstView<float>& directions, Index begin, Index end,
                               Index chunk, const Take& take) const {
  FloatMatrix scratch(directions.rows(), std::min(kPiece, end - begin));
  for (Index first = begin; first < end; first += kPiece) {
    const View<float> piece = scratch.leftCols(std::min(kPiece, end - first));
    multiply<float>(directions, packed_, piece, first / kPanelWidth<float>);
    take(first, piece, chunk);
  }
}

void PackedRows::project_in_pieces(const ConstView<float>& directions, Executor& executor,
                                   const Take& take) const {
  sweep(directions.rows() * (dimension() + 20.0), executor,
        [&](Index first, Index size, Index chunk) {
          project_range(directions, first, first + size, chunk, take);
        });
}

FloatMatrix PackedRows::combine(const ConstView<float>& weights, Executor& executor,
                                const Visit& before) const {
  const Index rows = weights.rows();
  FloatMatrix sums(chunks(), rows * dimension());
  sweep(rows * (dimension() + 20.0), executor, [&](Index first, Index size, Index chunk) {
    before(first, size, chunk);
    const ConstView<float> part = weights.middleCols(first, size);
    const View<float> sum = FloatMatrix::Map(&sums(chunk, 0), rows, dimension());
    multiply_transposed(part, packed_, first / kPanelWidth<float>, sum);
  });
  return FloatMatrix::Map(column_sums<float>(sums).data(), rows, dimension());
}

// Each task takes the pairs of its own rows with those after them, and notes each pair for both.
FloatVector fourth_power_sums(const ConstView<float>& matrix, IndexSpan which,
                              const FloatVector& scales, Executor& executor) {
  const Index size = std::ssize(which), d = matrix.cols(), tasks = ceil_div(size, kBlockRows);
  PackedRows packed;
  packed.assign(matrix, which, executor);
  FloatVector units = FloatVector::Zero(packed.width());
  units.head(size) = scales;
  FloatMatrix sums = FloatMatrix::Zero(tasks, packed.width());
  executor.run(tasks, 0.5 * size * size * (d + 20), [&](Index task, int) {
    const Index top = task * kBlockRows, count = std::min(kBlockRows, size - top);
    FloatMatrix rows(count, d);
    for (Index i = 0; i < count; ++i) rows.row(i) = matrix.row(which[top + i]) * units(top + i);
    packed.project_range(rows, top, packed.width(), 0, [&](Index first, View<float> inner, Index) {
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
  return column_sums<float>(sums).head(size);
}

}  // namespace robcov
