// Drives the whole core without Python, for sanitizers and emulators. It exits 1 on a wrong answer.

#include <cmath>
#include <cstdio>

#include "base/random.hpp"
#include "checks.hpp"

namespace robcov {
namespace {

int failures = 0;

}  // namespace

void expect(bool holds, const char* claim, const Matrix& data) {
  if (holds) return;
  std::printf("FAILED at %td x %td: %s\n", data.rows(), data.cols(), claim);
  ++failures;
}

Matrix gaussian(Index n, Index d) {
  Random random(n + d);
  Matrix out(n, d);
  for (double& value : out.reshaped()) {
    value = std::sqrt(-2 * std::log1p(-random.uniform()));
    value *= std::cos(6.283185307179586 * random.uniform());
  }
  return out;
}

}  // namespace robcov

int main() {
  using namespace robcov;
  check_base();
  check_linalg();
  check_bytes();
  check_estimate();
  check_cuts();
  check_bulk();
  check_search();
  check_methods();
  std::printf("%d failures\n", failures);
  return failures > 0;
}
