#include "cells/complete.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>

#include "cells/swept_row.hpp"
#include "linalg/packets.hpp"

namespace robcov {
namespace {

/// Values are clamped here, so that products of two stay finite.
constexpr double kLargestCell = 1e100;
/// A cell this far out is flagged unseen: in a sweep it would drown the digits of the others.
constexpr double kWildCell = 1e4;

/// `size` is the width of a sweep.
double swept_dot(const double* left, const double* right, Index size) {
  Doubles even = repeated(0), odd = even;
  for (Index j = 0, next = kLanes<double>; j < size; j += 2 * next) {
    even = simd::pmadd(load(left + j), load(right + j), even);
    odd = simd::pmadd(load(left + j + next), load(right + j + next), odd);
  }
  return simd::predux(simd::padd(even, odd));
}

/// With zeros up to the width of a sweep.
CellModel padded_model(const CellModel& model) {
  const Index d = model.precision.rows(), width = swept_width(d), cuts = model.low_cuts.size();
  const Eigen::ArrayXd zeros = Eigen::ArrayXd::Zero(cuts > 0 ? width : 0);
  CellModel wide{Matrix::Zero(d, width), zeros, zeros};
  wide.precision.leftCols(d) = model.precision;
  wide.low_cuts.head(cuts) = model.low_cuts;
  wide.high_cuts.head(cuts) = model.high_cuts;
  return wide;
}

/// One worker's share of a pass.
class Completer {
 public:
  /// `model` is padded.
  Completer(const Rows& rows, const CellModel& model, const CellOutputs& outputs,
            Executor& executor)
      : rows_(rows),
        model_(model),
        outputs_(outputs),
        flags_(model.low_cuts.size() > 0),
        row_(model.precision, flags_, executor),
        cuts_(Vector::Zero(model.precision.cols())),
        places_(rows.columns) {}

  Moments moments;
  Matrix flagged_by_side;

  /// Without `panels`, which hold the precision, z P is found only at the cells that are missing.
  void run(IndexSpan which, Index first, const Panels<double>* panels) {
    const Index size = std::ssize(which), d = rows_.columns, width = cuts_.size();
    if (values_.rows() < size) values_ = known_ = pulls_ = Matrix::Zero(size, width);
    rows_.load<double>(which, values_.topLeftCorner(size, d));
    const bool has_unknown = find_known(size);
    if (panels)
      multiply<double>(known_.topLeftCorner(size, d), *panels, pulls_.topLeftCorner(size, d));
    row_.clear();  // or rounding would depend on which block this worker had last
    Index used = 0;
    for (Index i = 0; i < size; ++i) {
      const double* const cells = &values_(i, 0);
      double *const known = &known_(i, 0), *const pull = &pulls_(i, 0);
      // Those that find_known has changed, since NaN equals nothing.
      const IndexSpan unknown =
          cells_where(has_unknown ? width : 0, [&](Index j) { return cells[j] != known[j]; });
      Index missing = 0;
      for (const Index j : unknown) {
        missing += std::isnan(cells[j]);
        if (!panels) pull[j] = swept_dot(known, &model_.precision(j, 0), width);
      }
      row_.start(pull, unknown, outputs_.draws ? outputs_.filled + (first + i) * d : nullptr);
      if (flags_)
        flag(cells, known, pull, outputs_.resumes ? outputs_.flagged + (first + i) * d : nullptr);
      if (outputs_.distances)
        outputs_.distances[first + i] = swept_dot(known, pull, width) - row_.relief();
      write(which[i], cells, known, (first + i) * d);
      if (outputs_.moments && 2 * (std::ssize(row_.aside()) - missing) <= d - missing)
        add(known, outputs_.weights ? outputs_.weights[first + i] : 1, &pulls_(used++, 0));
    }
    if (used == 0) return;
    packed_.pack(pulls_.topLeftCorner(used, d));
    add_gram<double>(packed_, moments.gram);
  }

 private:
  /// Copies the block, with zeros for its missing and wild cells, and says if it has any.
  bool find_known(Index size) {
    const double limit = flags_ ? kWildCell : kLargestCell;
    double* __restrict const values = values_.data(), * __restrict const known = known_.data();
    Index unknown = 0;
    for (Index at = 0, end = size * values_.cols(); at < end; ++at) {
      values[at] = std::min(std::max(values[at], -kLargestCell), kLargestCell);
      known[at] = std::abs(values[at]) <= limit ? values[at] : 0;
      unknown += known[at] != values[at];
    }
    return unknown > 0;
  }

  /// Valid until the next call.
  template <typename Predicate>
  IndexSpan cells_where(Index end, Predicate holds) {
    Index count = 0, *const places = places_.data();
    for (Index first = 0; first < end; first += 64) {
      std::uint64_t bits = 0;  // the compiler tests a packet at a time
      for (Index j = 0, size = std::min<Index>(end - first, 64); j < size; ++j)
        bits |= std::uint64_t(holds(first + j)) << j;
      for (; bits; bits &= bits - 1) places[count++] = first + std::countr_zero(bits);
    }
    return {places, static_cast<size_t>(count)};
  }

  /// Lowers the squared distance of the trusted cells plus the cuts of the flagged ones. Large
  /// cells can vouch for each other, so if some are trusted in the end, it also starts from just
  /// those aside. Given the `last` flags, it starts from them alone.
  void flag(const double* cells, const double* known, const double* pull, const bool* last) {
    const Index fixed = std::ssize(row_.aside()), width = cuts_.size();
    double* const cuts = cuts_.data();
    for (Index j = 0; j < width; j += kLanes<double>) {
      const Doubles is_high = simd::pcmp_lt(repeated(0), load(cells + j));
      store(cuts + j,
            simd::pselect(is_high, load(&model_.high_cuts(j)), load(&model_.low_cuts(j))));
    }
    for (const Index j : cells_where(last ? rows_.columns : 0, [&](Index k) { return last[k]; })) {
      if (!row_.is_aside(j)) row_.set_aside(j);
    }
    const double cost = descend(fixed);
    if (last) return;
    const auto is_large = [&](Index j) { return known[j] * known[j] > cuts[j]; };
    const auto is_aside = [&](Index j) { return row_.is_aside(j); };
    const IndexSpan trusted =
        cells_where(width, [&](Index j) { return is_large(j) && !is_aside(j); });
    if (trusted.empty()) return;

    found_.assign(row_.aside().begin(), row_.aside().end());
    for (Index slot = std::ssize(found_) - 1; slot >= fixed; --slot) {
      if (!is_large(row_.aside()[slot])) row_.take_back(slot);
    }
    for (const Index j : trusted) row_.set_aside(j);
    const bool is_worse = descend(fixed) > cost;
    if (is_worse && (found_.size() != row_.aside().size() ||
                     !std::all_of(found_.begin(), found_.end(), is_aside)))
      row_.start(pull, found_);
  }

  /// Moves one cell at a time, but for the first `fixed`. Returns the cost, up to a constant.
  double descend(Index fixed) {
    // Each move lowers the cost, so only rounding could make them go round.
    for (Index moves = 0; moves < 3 * rows_.columns; ++moves) {
      Index best = -1;
      double most = 0;
      for (Index a = fixed; a < std::ssize(row_.aside()); ++a) {
        const double gain =
            cuts_(row_.aside()[a]) - row_.error(a) * row_.error(a) / row_.covariance(a, a);
        if (gain > most) most = gain, best = a;
      }
      if (best >= 0) {
        row_.take_back(best);
      } else if (const Index cell = row_.worst(cuts_.data()); cell >= 0) {
        row_.set_aside(cell);
      } else {
        break;
      }
    }
    double cost = -row_.relief();
    for (const Index cell : row_.aside()) cost += cuts_(cell);
    return cost;
  }

  /// Fills `known` in, and writes the cells of that `row` to the outputs, from offset `at`.
  void write(Index row, const double* cells, double* known, Index at) {
    constexpr double kMost = std::numeric_limits<double>::max();
    const Index d = rows_.columns;
    if (outputs_.flagged) std::fill_n(outputs_.flagged + at, d, false);
    if (outputs_.residuals) row_.write_residuals(outputs_.residuals + at);
    for (Index j = 0; outputs_.filled && j < d; ++j) outputs_.filled[at + j] = rows_.raw(row, j);
    for (Index a = 0; a < std::ssize(row_.aside()); ++a) {
      const Index j = row_.aside()[a];
      known[j] += (outputs_.draws ? row_.deviate(a) : 0) - row_.error(a);
      if (outputs_.flagged) outputs_.flagged[at + j] = !std::isnan(cells[j]);
      if (outputs_.flagged_by_side) flagged_by_side(cells[j] > 0, j) += !std::isnan(cells[j]);
      if (outputs_.residuals)
        outputs_.residuals[at + j] = (cells[j] - known[j]) / std::sqrt(row_.covariance(a, a));
      if (outputs_.filled) {
        const double value = known[j] / rows_.multiplier(j) + rows_.center(j);
        outputs_.filled[at + j] = std::clamp(value, -kMost, kMost);
      }
    }
  }

  /// Adds a filled row to the moments, but for its products. Those are to come from `scaled`.
  void add(const double* row, double weight, double* __restrict scaled) {
    const double root = std::sqrt(weight);
    double* __restrict const sum = moments.sum.data();
    for (Index j = 0, d = rows_.columns; j < d; ++j) {
      sum[j] += weight * row[j];
      scaled[j] = root * row[j];
    }
    moments.weight += weight;
    moments.squared_weight += weight * weight;
    const IndexSpan aside = row_.aside();
    for (Index a = 0; a < std::ssize(aside); ++a) {
      for (Index b = 0; b <= a; ++b) {
        moments.gram(std::max(aside[a], aside[b]), std::min(aside[a], aside[b])) +=
            weight * row_.covariance(a, b);
      }
    }
  }

  const Rows& rows_;
  const CellModel& model_;
  const CellOutputs& outputs_;
  bool flags_;
  SweptRow row_;
  Matrix values_, known_, pulls_;
  Panels<double> packed_;
  Vector cuts_;
  Indices places_, found_;
};

}  // namespace

void complete(const Rows& rows, IndexSpan which, const CellModel& model, const CellOutputs& outputs,
              Executor& executor) {
  executor.announce("predicting cells");
  const Index count = std::ssize(which), d = rows.columns, width = outputs.moments ? d : 0;
  const Index chunk = kBlockRows * std::clamp<Index>(count / (16 * kBlockRows), 1, 16);
  const CellModel wide = padded_model(model);
  std::optional<Panels<double>> panels;
  if (model.low_cuts.size() > 0 || outputs.distances) panels.emplace(model.precision);
  std::vector<Completer> workers(executor.threads(), Completer(rows, wide, outputs, executor));
  for (Completer& worker : workers) worker.flagged_by_side.setZero(2, d);
  Moments total = Moments::zero(width);
  executor.run_ordered(
      ceil_div(count, chunk), (300.0 + 10 * d) * count * d,
      [&](Index task, int worker) {
        Completer& own = workers[worker];
        own.moments = Moments::zero(width);
        const Index end = std::min((task + 1) * chunk, count);
        for (Index first = task * chunk; first < end; first += kBlockRows) {
          executor.checkpoint();
          own.run(which.subspan(first, std::min(kBlockRows, end - first)), first,
                  panels ? &*panels : nullptr);
        }
      },
      [&](Index, int worker) {
        Executor alone(1);  // a task may not start a loop on its own executor
        total.add(workers[worker].moments, 1, alone);
      });
  mirror_lower(total.gram);
  if (outputs.moments) *outputs.moments = std::move(total);
  if (!outputs.flagged_by_side) return;
  outputs.flagged_by_side->setZero(2, d);
  for (const Completer& worker : workers) *outputs.flagged_by_side += worker.flagged_by_side;
}

}  // namespace robcov
