#pragma once

#include "adaptive/cuts/line.hpp"

namespace robcov {

/// Where to cut a tail, and its index there: the count of rows beyond t falls as t^-index.
struct Valley {
  float distance = kFloatInfinity;  // from the centre; infinite if there is no valley
  double index = 0;
};

/// The stretch of a tail whose index is most surely below kValleyIndex, on the side with this sign,
/// or on both if it is zero.
Valley deepest_valley(const Line& line, int sign);

}  // namespace robcov
