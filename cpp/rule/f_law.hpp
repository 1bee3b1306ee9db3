#pragma once

#include <span>

#include "base/executor.hpp"

namespace robcov {

/// Replaces each value by the chance that F(numerator, denominator) exceeds it.
void f_survival(std::span<double> values, double numerator, double denominator, Executor& executor);

}  // namespace robcov
