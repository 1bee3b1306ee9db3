#include "adaptive/members.hpp"

#include "linalg/reductions.hpp"

namespace robcov {
namespace {

// Each chunk has sums of its own, and ends with adding up the lanes of each.
constexpr Index kMostMemberChunks = 16, kLongChunk = 12 * kBlockRows;
// With less, rounding the operands takes longer than it saves.
constexpr Index kFewestWholeColumns = 16, kFewestWholeRows = 3 * kBlockRows;
// Values for this many rows are still in the cache when they are used.
constexpr Index kPiece = 4 * kBlockRows;

}  // namespace

void Members::assign(const Whitened& whitened, Indices positions, Executor& executor) {
  positions_ = std::move(positions);
  const IndexSpan members = positions_;
  dimension_ = whitened.columns();
  is_whole_ = kWordsAreQuick && dimension_ >= kFewestWholeColumns && count() >= kFewestWholeRows;
  const Index padded = round_up(count(), is_whole_ ? kBlockRows : kPanelWidth<float>);
  if (is_whole_) bytes_.reshape(padded, dimension_);
  packed_.reshape(dimension_, round_up(count(), kPanelWidth<float>));
  norms_.setZero(padded);
  emphasis_.setZero(padded);
  sweep(40.0 * dimension(), executor, [&](Index first, Index size, Index) {
    const IndexSpan chosen = members.subspan(first, std::min(size, count() - first));
    if (is_whole_) round(whitened.matrix(), chosen, first);
    packed_.fill_transposed(whitened.matrix(), chosen, first);
    for (Index i = first; const Index row : chosen) {
      norms_(i) = whitened.norms()(row);
      emphasis_(i++) = whitened.emphasis()(row);
    }
  });
}

void Members::round(const ConstView<float>& matrix, IndexSpan chosen, Index first) {
  FloatMatrix block = FloatMatrix::Zero(kBlockRows, bytes_.padded_columns());
  for (Index done = 0; done < std::ssize(chosen); done += kBlockRows) {
    const Index size = std::min(kBlockRows, std::ssize(chosen) - done);
    for (Index i = 0; i < size; ++i)
      std::copy_n(matrix.row(chosen[done + i]).data(), dimension_, &block(i, 0));
    block.bottomRows(kBlockRows - size).setZero();
    bytes_.fill(block, first + done);
  }
}

Index Members::chunk_width() const {
  const Index wanted = std::min(2 * ceil_div(width(), 2 * kLongChunk), kMostMemberChunks);
  return round_up(ceil_div(width(), width() < kLongChunk / 3 ? 1 : wanted), kBlockRows);
}

void Members::sweep(double flops_per_row, Executor& executor, const Visit& visit) const {
  const Index step = chunk_width();
  executor.run(chunks(), flops_per_row * width(), [&](Index chunk, int) {
    visit(chunk * step, std::min(step, width() - chunk * step), chunk);
  });
}

void Members::project(const ConstView<float>& directions, View<float> out,
                      Executor& executor) const {
  sweep(directions.rows() * (dimension() + 20.0), executor, [&](Index first, Index size, Index) {
    multiply<float>(directions, packed_, out.middleCols(first, std::min(size, count() - first)),
                    first / kPanelWidth<float>);
  });
}

Members::Visit Members::rough_projector(const ConstView<float>& directions,
                                        const Take& take) const {
  ByteRows::Directions rounded = is_whole_ ? bytes_.prepare(directions) : ByteRows::Directions{};
  return [&, prepared = std::move(rounded)](Index begin, Index size, Index chunk) {
    FloatMatrix scratch(directions.rows(), std::min(kPiece, size));
    for (Index first = begin; first < begin + size; first += kPiece) {
      const View<float> piece = scratch.leftCols(std::min(kPiece, begin + size - first));
      is_whole_ ? bytes_.project(prepared, piece, first)
                : multiply<float>(directions, packed_, piece, first / kPanelWidth<float>);
      take(first, piece, chunk);
    }
  };
}

void Members::project_roughly(const ConstView<float>& directions, Executor& executor,
                              const Take& take) const {
  sweep(directions.rows() * (dimension() + 20.0), executor, rough_projector(directions, take));
}

void Members::project_roughly(const ConstView<float>& directions, Index first,
                              const Take& take) const {
  rough_projector(directions, take)(first, width() - first, 0);
}

FloatMatrix Members::combine(const ConstView<float>& weights, Executor& executor,
                             const Visit& before) const {
  const Index lanes = weights.rows();
  FloatMatrix sums(chunks(), lanes * dimension());
  sweep(lanes * (dimension() + 20.0), executor, [&](Index first, Index size, Index chunk) {
    if (before) before(first, size, chunk);
    const ConstView<float> part = weights.middleCols(first, size);
    const View<float> sum = FloatMatrix::Map(&sums(chunk, 0), lanes, dimension());
    is_whole_ ? bytes_.combine(part, sum, first)
              : multiply_transposed(part, packed_, first / kPanelWidth<float>, sum);
  });
  return FloatMatrix::Map(column_sums<float>(sums).data(), lanes, dimension());
}

}  // namespace robcov
