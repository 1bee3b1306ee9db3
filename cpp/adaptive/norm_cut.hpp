#pragma once

#include "base/types.hpp"

namespace robcov {

/// How squared distances would vary among Gaussian rows: as F(dimension, spare).
struct DistanceLaw {
  double dimension;
  double spare;  // rows beyond the dimension that the metric was estimated from
  double rows;   // how many rows the cut will judge
};

/// The squared distance beyond which a row does not belong to the bulk of `distances`.
///
/// It extrapolates two quantiles of the log distances into the tail, as far as the Gaussian law
/// would, and further if they lie further apart. The bulk grows from the inside until it holds
/// every row below its own cut, so that rows beyond it, however many, never widen it.
double norm_cut(std::vector<float> distances, const DistanceLaw& law);

}  // namespace robcov
