#include "cells/swept_row.hpp"

#include <algorithm>

namespace robcov {
namespace {

/// A pivot below this share of its first value is rounding error.
constexpr double kLeastPivot = 1e-14;
/// With more cells aside, one row can take so long that it must be open to interruption.
constexpr Index kManyCells = 100;

}  // namespace

SweptRow::SweptRow(const Matrix& precision, bool watches, Executor& executor)
    : precision_(precision), watches_(watches), executor_(executor) {
  const Index d = precision.rows();
  for (Vector* scratch : {&error_, &deviate_, &weights_, &links_}) scratch->resize(d);
  open_.setOnes(d);
}

void SweptRow::start(const Values& pull, IndexSpan cells, const double* draws) {
  pull_ = pull.transpose();
  relief_ = 0;
  if (!watches_ && !draws && std::equal(cells.begin(), cells.end(), aside_.begin(), aside_.end())) {
    const Index k = std::ssize(cells);
    for (Index a = 0; a < k; ++a) links_(a) = pull_(cells[a]);
    for (Index a = 0; a < k; ++a) error_(a) = covariance_.row(a).head(k).dot(links_.head(k));
    relief_ = error_.head(k).dot(links_.head(k));
    return;
  }
  for (const Index cell : aside_) open_(cell) = 1;
  aside_.clear();
  if (watches_) diagonal_ = precision_.diagonal();
  for (const Index cell : cells) {
    const Index k = std::ssize(aside_);
    set_aside(cell);
    if (!draws) continue;
    deviate_(k) = draws[cell] * std::sqrt(covariance_(k, k));
    deviate_.head(k) -= deviate_(k) * weights_.head(k);
  }
}

void SweptRow::set_aside(Index cell) {
  const Index k = std::ssize(aside_);
  if (k > kManyCells) executor_.checkpoint();
  if (covariance_.rows() == k) {
    Matrix larger(2 * k + 16, 2 * k + 16);
    larger.topLeftCorner(k, k) = covariance_;
    covariance_.swap(larger);
  }
  double* const weights = weights_.data();
  const double* const own = precision_.row(cell).data();
  std::fill_n(weights, k, 0.0);
  double pull = pull_(cell), pivot = own[cell];
  for (Index a = 0; a < k; ++a) {
    const double link = links_(a) = own[aside_[a]];
    const double* const row = &covariance_(a, 0);
    for (Index b = 0; b < k; ++b) weights[b] += link * row[b];
  }
  for (Index a = 0; a < k; ++a) {
    pivot -= links_(a) * weights[a];
    if (!watches_) pull -= links_(a) * error_(a);
  }
  const double variance = 1 / std::max(pivot, kLeastPivot * own[cell]), error = pull * variance;
  for (Index a = 0; a < k; ++a) {
    double* const row = &covariance_(a, 0);
    const double factor = weights[a] * variance;
    for (Index b = 0; b < k; ++b) row[b] += factor * weights[b];
    row[k] = covariance_(k, a) = -factor;
    error_(a) -= weights[a] * error;
  }
  covariance_(k, k) = variance;
  error_(k) = error;
  relief_ += error * pull;
  if (watches_) update_others(cell, error, variance);
  aside_.push_back(cell);
  open_(cell) = 0;
}

void SweptRow::take_back(Index slot) {
  const Index k = std::ssize(aside_) - 1, cell = aside_[slot];
  if (k > kManyCells) executor_.checkpoint();
  const double variance = covariance_(slot, slot), error = error_(slot);
  weights_.head(k + 1) = covariance_.row(slot).head(k + 1) / -variance;
  for (Index a = 0; a <= k; ++a) covariance_(slot, a) = covariance_(k, a);
  for (Index a = 0; a <= k; ++a) covariance_(a, slot) = covariance_(a, k);
  weights_(slot) = weights_(k);
  error_(slot) = error_(k);
  aside_[slot] = aside_[k];
  aside_.pop_back();
  for (Index a = 0; a < k; ++a) {
    covariance_.row(a).head(k) -= weights_(a) * variance * weights_.head(k).transpose();
  }
  error_.head(k) += error * weights_.head(k);
  relief_ -= error * error / variance;
  update_others(cell, -error, -variance);
  pull_(cell) = error / variance;
  diagonal_(cell) = 1 / variance;
  open_(cell) = 1;
}

void SweptRow::update_others(Index cell, double error, double inverse_pivot) {
  column_ = precision_.row(cell).transpose();
  for (Index a = 0; a < std::ssize(aside_); ++a) {
    column_ -= weights_(a) * precision_.row(aside_[a]).transpose().array();
  }
  pull_ -= error * column_;
  diagonal_ = (diagonal_ - inverse_pivot * column_.square()).max(kLeastPivot);
}

Index SweptRow::worst(const Eigen::ArrayXd& cuts) {
  column_ = open_ * (pull_.square() / diagonal_ - cuts);
  const double excess = column_.maxCoeff();
  if (!(excess > 0)) return -1;
  return std::find(column_.data(), column_.data() + column_.size() - 1, excess) - column_.data();
}

}  // namespace robcov
