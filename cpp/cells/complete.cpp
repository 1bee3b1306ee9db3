#include "cells/complete.hpp"

#include <algorithm>
#include <cmath>

#include "cells/swept_row.hpp"

namespace robcov {
namespace {

/// Values are clamped here, so that products of two stay finite.
constexpr double kLargestCell = 1e100;
/// A cell this far out is flagged unseen: in a sweep it would drown the digits of the others.
constexpr double kWildCell = 1e4;

/// One worker's share of a pass.
class Completer {
 public:
  Completer(const CellModel& model, const CellOutputs& outputs, Executor& executor)
      : model_(model),
        outputs_(outputs),
        flags_(model.low_cuts.size() > 0),
        row_(model.precision, flags_, executor) {}

  Moments moments;

  void run(const Rows& rows, IndexSpan which, Index first, const Panels<double>& precision) {
    const Index size = std::ssize(which), d = rows.columns;
    View<double> values = scratch_block(values_, size, d), known = scratch_block(known_, size, d);
    View<double> pulls = scratch_block(pulls_, size, d);
    rows.load<double>(which, values);
    const double limit = flags_ ? kWildCell : kLargestCell;
    for (Index at = 0; at < size * d; ++at) {
      double& value = values.data()[at];
      value = value > kLargestCell ? kLargestCell : value < -kLargestCell ? -kLargestCell : value;
      known.data()[at] = std::abs(value) <= limit ? value : 0;
    }
    multiply<double>(known, precision, pulls);
    Index used = 0;
    for (Index i = 0; i < size; ++i) {
      const double* const cells = &values(i, 0);
      start_.resize(d);
      Index count = 0, missing = 0;
      for (Index j = 0; j < d; ++j) {
        start_[count] = j;
        count += !(std::abs(cells[j]) <= limit);
        missing += std::isnan(cells[j]);
      }
      start_.resize(count);
      const Index at = (first + i) * d;
      row_.start(pulls.row(i), start_, outputs_.draws ? outputs_.filled + at : nullptr);
      if (flags_) flag(cells, pulls.row(i));
      if (outputs_.distances) {
        outputs_.distances[first + i] = known.row(i).dot(pulls.row(i)) - row_.relief();
      }
      write(cells, &known(i, 0), at);
      if (outputs_.moments && 2 * (std::ssize(row_.aside()) - missing) <= d - missing) {
        const double weight = outputs_.weights ? outputs_.weights[first + i] : 1;
        add_covariance(weight);
        moments.weight += weight;
        moments.squared_weight += weight * weight;
        moments.sum += weight * known.row(i).transpose();
        known.row(used++) = std::sqrt(weight) * known.row(i);
      }
    }
    if (used == 0) return;
    packed_.pack(known.topRows(used));
    add_gram<double>(packed_, moments.gram);
  }

 private:
  /// Lowers the squared distance of the trusted cells plus the cuts of the flagged ones. Large
  /// cells can vouch for each other, so if some are trusted in the end, it also starts without
  /// them.
  void flag(const double* cells, const SweptRow::Values& pull) {
    const Index fixed = std::ssize(start_);
    cuts_ = model_.low_cuts;
    for (Index j = 0; j < cuts_.size(); ++j)
      cuts_(j) = cells[j] > 0 ? model_.high_cuts(j) : cuts_(j);
    const double cost = descend(fixed);
    bool trusts_large = false;
    for (Index j = 0; j < cuts_.size(); ++j) {
      if (cells[j] * cells[j] > cuts_(j) && std::abs(cells[j]) <= kWildCell) {
        start_.push_back(j);
        trusts_large |= !row_.is_aside(j);
      }
    }
    if (!trusts_large) return;
    found_.assign(row_.aside().begin(), row_.aside().end());
    row_.start(pull, start_);
    if (descend(fixed) > cost) row_.start(pull, found_);
  }

  /// Moves one cell at a time, but for the first `fixed`. Returns the cost, up to a constant.
  double descend(Index fixed) {
    // Each move lowers the cost, so only rounding could make them go round.
    for (Index moves = 0; moves < 3 * cuts_.size(); ++moves) {
      Index best = -1;
      double most = 0;
      for (Index a = fixed; a < std::ssize(row_.aside()); ++a) {
        const double gain =
            cuts_(row_.aside()[a]) - row_.error(a) * row_.error(a) / row_.covariance(a, a);
        if (gain > most) most = gain, best = a;
      }
      if (best >= 0) {
        row_.take_back(best);
      } else if (const Index cell = row_.worst(cuts_); cell >= 0) {
        row_.set_aside(cell);
      } else {
        break;
      }
    }
    double cost = -row_.relief();
    for (const Index cell : row_.aside()) cost += cuts_(cell);
    return cost;
  }

  /// Fills `known` in, and writes the row's cells to the outputs, from offset `at`.
  void write(const double* cells, double* known, Index at) {
    const Index d = model_.precision.rows();
    if (outputs_.flagged) std::fill_n(outputs_.flagged + at, d, false);
    for (Index j = 0; outputs_.residuals && j < d; ++j)
      outputs_.residuals[at + j] = row_.residual(j);
    for (Index a = 0; a < std::ssize(row_.aside()); ++a) {
      const Index j = row_.aside()[a];
      known[j] += (outputs_.draws ? row_.deviate(a) : 0) - row_.error(a);
      if (outputs_.flagged) outputs_.flagged[at + j] = !std::isnan(cells[j]);
      if (outputs_.residuals) {
        outputs_.residuals[at + j] = (cells[j] - known[j]) / std::sqrt(row_.covariance(a, a));
      }
    }
    if (outputs_.filled) std::copy_n(known, d, outputs_.filled + at);
  }

  void add_covariance(double weight) {
    const IndexSpan aside = row_.aside();
    for (Index a = 0; a < std::ssize(aside); ++a) {
      for (Index b = 0; b <= a; ++b) {
        moments.gram(std::max(aside[a], aside[b]), std::min(aside[a], aside[b])) +=
            weight * row_.covariance(a, b);
      }
    }
  }

  const CellModel& model_;
  const CellOutputs& outputs_;
  bool flags_;
  SweptRow row_;
  Matrix values_, known_, pulls_;
  Panels<double> packed_;
  Eigen::ArrayXd cuts_;
  Indices start_, found_;
};

}  // namespace

void complete(const Rows& rows, IndexSpan which, const CellModel& model, const CellOutputs& outputs,
              Executor& executor) {
  executor.announce("predicting cells");
  const Index count = std::ssize(which), d = rows.columns, width = outputs.moments ? d : 0;
  const Index chunk = kBlockRows * std::clamp<Index>(count / (16 * kBlockRows), 1, 16);
  const Panels<double> precision(model.precision);
  std::vector<Completer> workers(executor.threads(), Completer(model, outputs, executor));
  Moments total = Moments::zero(width);
  executor.run_ordered(
      ceil_div(count, chunk), (300.0 + 10 * d) * count * d,
      [&](Index task, int worker) {
        Completer& own = workers[worker];
        own.moments = Moments::zero(width);
        const Index end = std::min((task + 1) * chunk, count);
        for (Index first = task * chunk; first < end; first += kBlockRows) {
          executor.checkpoint();
          own.run(rows, which.subspan(first, std::min(kBlockRows, end - first)), first, precision);
        }
      },
      [&](Index, int worker) {
        Executor alone(1);  // a task may not start a loop on its own executor
        total.add(workers[worker].moments, 1, alone);
      });
  mirror_lower(total.gram);
  if (outputs.moments) *outputs.moments = std::move(total);
}

}  // namespace robcov
