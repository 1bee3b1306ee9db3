#include "exact/top_direction.hpp"

#include <stdexcept>

#include "base/random.hpp"
#include "estimate/moments.hpp"

namespace robcov {
namespace {

// Relative to the eigenvalue; some thousand rounding errors.
constexpr double kResidualTolerance = 1e-12;
// After this many squarings any gap that float64 can represent has been resolved.
constexpr int kMostSquarings = 64;

Eigenpair top_of_symmetric(const Matrix& matrix, Executor& executor) {
  const Index size = matrix.rows();
  Eigenpair top{0, Vector(size), 0};
  Random random(size);
  for (double& entry : top.vector) entry = random.uniform() - 0.5;
  top.vector.normalize();
  // Close eigenvalues make plain steps slow. Whenever the steps have cost about as much as squaring
  // the matrix, square it: each later step then does the work of two.
  const Index steps_per_squaring = 4 + size / 8;
  Matrix power = matrix;
  for (int squarings = 0; squarings < kMostSquarings; ++squarings) {
    for (Index step = 0; step < steps_per_squaring; ++step, ++top.steps) {
      executor.checkpoint();
      top.vector = (power * top.vector).normalized();
    }
    const Vector image = matrix * top.vector;
    top.value = top.vector.dot(image);
    if ((image - top.value * top.vector).norm() <= kResidualTolerance * top.value) return top;
    power /= power.trace();
    power = product<double>(power, power, executor);
  }
  throw std::runtime_error("the power iteration did not converge");
}

}  // namespace

Eigenpair top_direction(const Matrix& z, Executor& executor) {
  if (z.isZero(0)) return {0, Vector::Zero(z.cols()), 0};
  const auto gram_of = [&](const Matrix& rows) {
    return moments(Rows::of(rows), index_range(0, rows.rows()), executor).gram;
  };
  if (z.rows() >= z.cols()) return top_of_symmetric(gram_of(z), executor);
  // Z Z^T is the smaller matrix, and its eigenvector u gives Z^T u.
  const Matrix transposed = z.transpose();
  Eigenpair top = top_of_symmetric(gram_of(transposed), executor);
  top.vector = (transposed * top.vector).normalized();
  return top;
}

}  // namespace robcov
