#pragma once

#include "base/types.hpp"

namespace robcov {

/// Reports and counts a claim that does not hold.
void expect(bool holds, const char* claim, const Matrix& data);

/// The same values for the same shape.
Matrix gaussian(Index n, Index d);

void check_base();
void check_linalg();
void check_bytes();
void check_estimate();
void check_cuts();
void check_bulk();
void check_search();
void check_methods();

}  // namespace robcov
