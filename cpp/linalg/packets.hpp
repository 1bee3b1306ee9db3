#pragma once

// Short names for the kernels that work on packets of floats, or of doubles.

#include "linalg/tile.hpp"

namespace robcov {

EIGEN_ALWAYS_INLINE Floats broadcast(float value) { return simd::pset1<Floats>(value); }
EIGEN_ALWAYS_INLINE Floats load(const float* values) { return simd::ploadu<Floats>(values); }
EIGEN_ALWAYS_INLINE Floats clipped(Floats values, float limit) {
  return simd::pmax(simd::pmin(values, broadcast(limit)), broadcast(-limit));
}

using Doubles = Packet<double>;
EIGEN_ALWAYS_INLINE Doubles repeated(double value) { return simd::pset1<Doubles>(value); }
EIGEN_ALWAYS_INLINE Doubles load(const double* values) { return simd::ploadu<Doubles>(values); }
EIGEN_ALWAYS_INLINE void store(double* target, Doubles values) { simd::pstoreu(target, values); }

}  // namespace robcov
