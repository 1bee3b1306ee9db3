#include "cells/tails.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace robcov {

void give_back_tails(Moments& moments, const CellModel& model) {
  if (moments.weight == 0) return;
  const auto density = [](double square) {
    return std::exp(-square / 2) / std::sqrt(2 * std::numbers::pi);
  };
  const Index d = moments.sum.size();
  Vector origin(d), squares(d);
  for (Index j = 0; j < d; ++j) {
    const double low = model.low_cuts(j), high = model.high_cuts(j);
    const double variance =
        std::min(1 / model.precision(j, j), moments.gram(j, j) / moments.weight);
    origin(j) = (density(low) - density(high)) * std::sqrt(variance);
    squares(j) = (std::sqrt(low) * density(low) + std::sqrt(high) * density(high)) * variance;
  }
  moments.move_origin(origin);
  for (Index j = 0; j < d; ++j) moments.gram(j, j) += moments.weight * squares(j);
}

}  // namespace robcov
