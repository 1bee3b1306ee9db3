#include "adaptive/members.hpp"

namespace robcov {
namespace {

// Each chunk has sums of its own, and ends with adding up the lanes of each.
constexpr Index kMostMemberChunks = 16, kLongChunk = 12 * kBlockRows;
// With less, rounding the operands to 16 bits takes longer than it saves.
constexpr Index kFewestShortColumns = 32, kFewestShortRows = 3 * kBlockRows;

}  // namespace

void Members::assign(const Whitened& whitened, Executor& executor) {
  positions_ = whitened.members();
  const RowSpan members = positions_;
  dimension_ = whitened.columns();
  is_short_ =
      ShortRows::kIsQuick && dimension_ >= kFewestShortColumns && count() >= kFewestShortRows;
  const Index padded = round_up(count(), is_short_ ? kBlockRows : kPanelWidth<float>);
  is_short_ ? short_.reshape(padded, dimension_) : packed_.reshape(dimension_, padded);
  for (Eigen::ArrayXf* values : {&presence_, &norms_, &emphasis_}) values->setZero(padded);
  sweep(20.0 * dimension(), executor, [&](Index first, Index size, Index) {
    const RowSpan chosen = members.subspan(first, std::min(size, count() - first));
    is_short_ ? short_.fill(whitened.matrix(), chosen, first)
              : packed_.fill_transposed(whitened.matrix(), chosen, first);
    for (Index i = first; const Index row : chosen) {
      presence_(i) = 1;
      norms_(i) = whitened.norms()(row);
      emphasis_(i++) = whitened.emphasis()(row);
    }
  });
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

void Members::project(const ConstView<float>& directions, View<float> out, Executor& executor,
                      const Visit& after) const {
  const double flops = directions.rows() * (dimension() + 20.0);
  const ShortRows::Words words = is_short_ ? ShortRows::shorten(directions) : ShortRows::Words{};
  sweep(flops, executor, [&](Index first, Index size, Index chunk) {
    const View<float> part = out.middleCols(first, size);
    is_short_ ? short_.project(words, part, first)
              : multiply<float>(directions, packed_, part, first / kPanelWidth<float>);
    if (after) after(first, size, chunk);
  });
}

FloatMatrix Members::combine(const ConstView<float>& weights, Executor& executor,
                             const Visit& before) const {
  const Index lanes = weights.rows();
  FloatMatrix sums(chunks() * lanes, dimension());
  sweep(lanes * (dimension() + 20.0), executor, [&](Index first, Index size, Index chunk) {
    if (before) before(first, size, chunk);
    const ConstView<float> part = weights.middleCols(first, size);
    const View<float> sum = sums.middleRows(chunk * lanes, lanes);
    is_short_ ? short_.combine(part, sum, first)
              : multiply_transposed(part, packed_, first / kPanelWidth<float>, sum);
  });
  FloatMatrix total = sums.topRows(lanes);
  for (Index chunk = 1; chunk < chunks(); ++chunk) total += sums.middleRows(chunk * lanes, lanes);
  return total;
}

}  // namespace robcov
