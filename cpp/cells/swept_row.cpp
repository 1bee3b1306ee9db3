#include "cells/swept_row.hpp"

#include <algorithm>
#include <cmath>

#include "linalg/packets.hpp"

namespace robcov {
namespace {

/// A pivot below this share of its first value is rounding error.
constexpr double kLeastPivot = 1e-14;
/// With more cells aside, one row can take so long that it must be open to interruption.
constexpr Index kManyCells = 100;
constexpr Index kDoubles = kLanes<double>;

}  // namespace

Index swept_width(Index columns) { return round_up(columns, 2 * kDoubles); }

SweptRow::SweptRow(const Matrix& precision, bool watches, Executor& executor)
    : precision_(precision), watches_(watches), executor_(executor) {
  for (Vector* own :
       {&error_, &deviate_, &weights_, &pull_, &diagonal_, &first_diagonal_, &closed_})
    own->setZero(precision.cols());
  first_diagonal_.setOnes();
  first_diagonal_.head(precision.rows()) = precision.diagonal();
}

void SweptRow::clear() {
  const Index k = std::ssize(aside_);
  for (Index b = 0; b < k; b += kDoubles) {
    store(&error_(b), repeated(0));
    for (Index a = 0; a < k; ++a) store(&covariance_(a, b), repeated(0));
  }
  for (const Index cell : aside_) closed_(cell) = 0;
  aside_.clear();
}

void SweptRow::start(const double* pull, IndexSpan cells, const double* draws) {
  relief_ = 0;
  if (!watches_ && !draws && std::equal(cells.begin(), cells.end(), aside_.begin(), aside_.end())) {
    const Index k = std::ssize(cells);
    for (Index b = 0; b < k; b += kDoubles) {
      Doubles sum = repeated(0);
      for (Index a = 0; a < k; ++a)
        sum = simd::pmadd(repeated(pull[cells[a]]), load(&covariance_(a, b)), sum);
      store(&error_(b), sum);
    }
    for (Index a = 0; a < k; ++a) relief_ += error_(a) * pull[cells[a]];
    return;
  }
  clear();
  for (Index j = 0, end = watches_ ? pull_.size() : 0; j < end; j += kDoubles) {
    store(&pull_(j), load(pull + j));
    store(&diagonal_(j), load(&first_diagonal_(j)));
  }
  for (const Index cell : cells) {
    const Index k = std::ssize(aside_);
    if (!watches_) pull_(cell) = pull[cell];
    set_aside(cell);
    if (!draws) continue;
    deviate_(k) = draws[cell] * std::sqrt(covariance_(k, k));
    for (Index a = 0; a < k; ++a) deviate_(a) -= deviate_(k) * weights_(a);
  }
}

void SweptRow::set_aside(Index cell) {
  const Index k = std::ssize(aside_);
  if (covariance_.rows() == k) {
    Matrix larger = Matrix::Zero(2 * k + 2 * kDoubles, 2 * k + 2 * kDoubles);
    larger.topLeftCorner(k, k) = covariance_;
    covariance_.swap(larger);
  }
  const double *const own = &precision_(cell, 0), *const rows = covariance_.data();
  const Index *const cells = aside_.data(), stride = covariance_.cols();
  double *const weights = weights_.data(), pull = pull_(cell), pivot = own[cell];
  for (Index b = 0; b <= k; b += kDoubles) {
    const Doubles is_own = simd::pcmp_eq(simd::plset<Doubles>(b), repeated(double(k)));
    Doubles sum = simd::pand(is_own, repeated(-1.0));
    for (Index a = 0; a < k; ++a)
      sum = simd::pmadd(repeated(own[cells[a]]), load(rows + a * stride + b), sum);
    store(weights + b, sum);
  }
  double explained = 0;
  for (Index a = 0; a < k; ++a) {
    pivot -= own[cells[a]] * weights[a];
    explained += own[cells[a]] * error_(a);
  }
  if (!watches_) pull -= explained;
  const double variance = 1 / std::max(pivot, kLeastPivot * own[cell]);
  aside_.push_back(cell);
  closed_(cell) = kInfinity;
  relief_ += pull * variance * pull;
  sweep(pull * variance, variance);
}

void SweptRow::take_back(Index slot) {
  const Index last = std::ssize(aside_) - 1, cell = aside_[slot];
  const double variance = covariance_(slot, slot), error = error_(slot);
  for (Index b = 0; b <= last; b += kDoubles)
    store(&weights_(b), simd::pdiv(load(&covariance_(slot, b)), repeated(-variance)));
  relief_ -= error * error / variance;
  closed_(cell) = 0;
  sweep(-error, -variance);
  pull_(cell) = error / variance;
  diagonal_(cell) = 1 / variance;

  for (Index a = 0; a <= last; ++a) covariance_(slot, a) = covariance_(last, a);
  for (Index a = 0; a <= last; ++a) covariance_(a, slot) = covariance_(a, last);
  for (Index a = 0; a <= last; ++a) covariance_(a, last) = covariance_(last, a) = 0;
  error_(slot) = error_(last);
  error_(last) = 0;
  aside_[slot] = aside_[last];
  aside_.pop_back();
}

void SweptRow::sweep(double error, double variance) {
  const Index k = std::ssize(aside_), stride = covariance_.cols(), width = precision_.cols();
  if (k > kManyCells) executor_.checkpoint();
  const double* const weights = weights_.data();
  double *const rows = covariance_.data(), *const errors = error_.data();
  for (Index b = 0; b < k; b += kDoubles) {
    const Doubles own = load(weights + b), scaled = simd::pmul(own, repeated(variance));
    store(errors + b, simd::pnmadd(repeated(error), own, load(errors + b)));
    for (Index a = 0; a < k; ++a) {
      double* const at = rows + a * stride + b;
      store(at, simd::pmadd(repeated(weights[a]), scaled, load(at)));
    }
  }
  if (!watches_) return;

  const Index* const cells = aside_.data();
  const double* const precision = precision_.data();
  double *const pull = pull_.data(), *const diagonal = diagonal_.data();
  for (Index j = 0; j < width; j += 2 * kDoubles) {
    Doubles column[] = {repeated(0), repeated(0)};  // of w^T P
    for (Index a = 0; a < k; ++a) {
      const double* const row = precision + cells[a] * width + j;
      for (int p = 0; p < 2; ++p)
        column[p] = simd::pmadd(repeated(weights[a]), load(row + p * kDoubles), column[p]);
    }
    for (int p = 0; p < 2; ++p) {
      const Index at = j + p * kDoubles;
      const Doubles square = simd::pmul(column[p], column[p]);
      const Doubles left = simd::pnmadd(repeated(variance), square, load(diagonal + at));
      store(pull + at, simd::pmadd(repeated(error), column[p], load(pull + at)));
      store(diagonal + at, simd::pmax(left, repeated(kLeastPivot)));
    }
  }
}

void SweptRow::write_residuals(double* __restrict out) const {
  const double *const pull = pull_.data(), *const diagonal = diagonal_.data();
  for (Index j = 0, d = precision_.rows(); j < d; ++j) out[j] = pull[j] / std::sqrt(diagonal[j]);
}

Index SweptRow::worst(const double* cuts) const {
  Doubles most = repeated(0), where = most, places = simd::plset<Doubles>(0);
  for (Index j = 0; j < pull_.size(); j += kDoubles) {
    const Doubles pull = load(&pull_(j));
    const Doubles square = simd::pdiv(simd::pmul(pull, pull), load(&diagonal_(j)));
    const Doubles excess = simd::psub(square, simd::padd(load(cuts + j), load(&closed_(j))));
    where = simd::pselect(simd::pcmp_lt(most, excess), places, where);
    most = simd::pmax(most, excess);
    places = simd::padd(places, repeated(double(kDoubles)));
  }
  const double top = simd::predux_max(most);
  if (!(top > 0)) return -1;
  const Doubles is_top = simd::pcmp_eq(most, repeated(top));
  return Index(simd::predux_min(simd::pselect(is_top, where, places)));
}

}  // namespace robcov
