#include "linalg/factor.hpp"

#include <Eigen/Householder>
#include <cmath>

#include "linalg/products.hpp"
#include "linalg/reductions.hpp"

namespace robcov {
namespace {

// With a ridge of this share of each diagonal entry, float32 inverts to about four digits. It takes
// half the time, from this size on. Gain: 1% of a fit, and 10% with few rows a column.
constexpr double kAmpleRidge = 0.05;
constexpr Index kLeastFloatSize = 96;

/// One row of a panel, in registers.
template <typename T>
struct PanelRow {
  Packet<T> parts[kTilePackets];

  /// Row i of the panel `x`, less weights[k * kPanelWidth] times its row k, for begin <= k < i.
  EIGEN_ALWAYS_INLINE PanelRow(const T* x, Index i, const T* weights, Index begin) {
    const auto at = [x](Index row, int p) {
      return simd::ploadu<Packet<T>>(x + row * kPanelWidth<T> + p * kLanes<T>);
    };
    for (int p = 0; p < kTilePackets; ++p) parts[p] = at(i, p);
    for (Index k = begin; k < i; ++k) {
      const Packet<T> weight = simd::pset1<Packet<T>>(weights[k * kPanelWidth<T>]);
      for (int p = 0; p < kTilePackets; ++p) parts[p] = simd::pnmadd(weight, at(k, p), parts[p]);
    }
  }

  EIGEN_ALWAYS_INLINE void store(T* target, T factor) const {
    for (int p = 0; p < kTilePackets; ++p)
      simd::pstoreu(target + p * kLanes<T>, simd::pmul(parts[p], simd::pset1<Packet<T>>(factor)));
  }
};

/// An upper triangular R in panels, each as deep as its last column and padded with zeros.
template <typename T>
class Triangle {
  static constexpr Index kPanel = kPanelWidth<T>;

 public:
  /// Row and column j of the matrix that it factors are taken times units(j).
  explicit Triangle(Vector units)
      : size_(units.size()), units_(std::move(units)), storage_(start(panels())) {}

  Index panels() const { return ceil_div(size_, kPanel); }

  /// Takes a panel from the upper triangle of `matrix`.
  void load(const Matrix& matrix, Index p) {
    const Index first = p * kPanel, columns = std::min(kPanel, size_ - first);
    for (Index i = 0; i < first + kPanel; ++i) {
      T* const target = panel(p) + i * kPanel;
      if (i >= first || columns < kPanel) std::fill_n(target, kPanel, T(0));
      if (i >= size_) continue;
      const double *const source = &matrix(i, first), *const units = &units_(first),
                          own = units_(i);
      for (Index j = std::max<Index>(i - first, 0); j < columns; ++j)
        target[j] = static_cast<T>(source[j] * units[j] * own);
    }
  }

  Matrix matrix() const {
    Matrix out = Matrix::Zero(size_, size_);
    for (Index p = 0, first = 0; p < panels(); ++p, first += kPanel) {
      const Index columns = std::min(kPanel, size_ - first);
      for (Index i = 0; i < first + columns; ++i)
        std::copy_n(panel(p) + i * kPanel, columns, &out(i, first));
    }
    return out;
  }

  /// Becomes the Cholesky factor of `matrix` plus a diagonal `ridge`, if there is one.
  bool factor(const Matrix& matrix, const Vector& ridge, Executor& executor) {
    // A panel's rows each need one earlier panel, so it can follow close behind the one before.
    std::atomic<Index> finished = 0;
    std::atomic<bool> is_definite = true;
    executor.run(panels(), 1.0 * size_ * size_ * size_ / 3, [&](Index p, int) {
      load(matrix, p);
      for (Index i = p * kPanel; i < std::min((p + 1) * kPanel, size_); ++i)
        panel(p)[i * kPanel + i % kPanel] += static_cast<T>(ridge(i) * units_(i) * units_(i));
      for (Index earlier = 0; earlier < p && is_definite; ++earlier) {
        executor.wait_for(finished, earlier + 1);
        substitute(panel(p), 0, earlier * kPanel, (earlier + 1) * kPanel);
      }
      executor.wait_for(finished, p);
      if (is_definite && !factor_corner(p)) is_definite = false;
      ++finished;
    });
    return is_definite;
  }

  Matrix inverse(Executor& executor) const {
    Matrix out(size_, size_);
    std::vector<MatrixOf<T>> scratch(executor.threads());
    // A panel of the transposed inverse solves R^T X = I, and is zero above its first column.
    executor.run(panels(), 1.0 * size_ * size_ * size_ / 3, [&](Index p, int worker) {
      const Index first = p * kPanel, columns = std::min(kPanel, size_ - first);
      MatrixOf<T>& solution = scratch[worker];
      solution.setZero(round_up(size_, kTileRows), kPanel);
      for (Index j = 0; j < columns; ++j) solution(first + j, j) = 1;
      substitute(solution.data(), first, first, size_);
      for (Index j = 0; j < columns; ++j) {
        double* const row = &out(first + j, 0);
        std::fill_n(row, first + j, 0.0);
        for (Index i = first + j; i < size_; ++i) row[i] = units_(first + j) * solution(i, j);
      }
    });
    return out;
  }

 private:
  static Index start(Index p) { return p * (p + 1) / 2 * kPanel * kPanel; }
  T* panel(Index p) { return storage_.data() + start(p); }
  const T* panel(Index p) const { return storage_.data() + start(p); }
  const T& at(Index i, Index j) const { return panel(j / kPanel)[i * kPanel + j % kPanel]; }

  /// Takes from a tile's rows i of the panel `x` the sum of R(k, i) x(k), over begin <= k < end.
  void take_off(T* x, Index top, Index begin, Index end) const {
    const T* left[kTileRows];
    for (int i = 0; i < kTileRows; ++i) left[i] = &at(begin, top + i);
    const Tile<T, kTilePackets> tile(left, kPanel, x + begin * kPanel, end - begin);
    tile.each([&](int i, int p) {
      T* const target = x + (top + i) * kPanel + p * kLanes<T>;
      simd::pstoreu(target, simd::psub(simd::ploadu<Packet<T>>(target), tile.sum[i][p]));
    });
  }

  /// Factors the square on the diagonal, once the panel's rows above it are solved.
  bool factor_corner(Index p) {
    T* const own = panel(p);
    const Index first = p * kPanel, end = std::min(first + kPanel, size_);
    for (Index top = first; top < end && first > 0; top += kTileRows) take_off(own, top, 0, first);
    for (Index i = first; i < end; ++i) {
      const PanelRow<T> row(own, i, &at(0, i), first);
      row.store(own + i * kPanel, 1);
      const T pivot = at(i, i);
      if (!(pivot > 0 && std::isfinite(pivot))) return false;
      row.store(own + i * kPanel, 1 / std::sqrt(pivot));
      std::fill_n(own + i * kPanel, i - first, T(0));
    }
    return true;
  }

  /// Solves R^T X = B in place for the rows of a panel from `begin` to `end`. X is zero above row
  /// `zeros`, and solved from there to `begin`.
  void substitute(T* x, Index zeros, Index begin, Index end) const {
    for (Index top = begin; top < end; top += kTileRows) {
      if (top > zeros) take_off(x, top, zeros, top);
      for (Index i = top; i < std::min(top + kTileRows, end); ++i) {
        const T* const column = &at(0, i);
        PanelRow<T>(x, i, column, top).store(x + i * kPanel, 1 / column[i * kPanel]);
      }
    }
  }

  Index size_;
  Vector units_;
  Eigen::VectorX<T> storage_;
};

template <typename T>
std::optional<Matrix> inverse_root_in(Vector units, const Matrix& matrix, const Vector& ridge,
                                      Executor& executor) {
  Triangle<T> triangle(std::move(units));
  if (!triangle.factor(matrix, ridge, executor)) return std::nullopt;
  return triangle.inverse(executor);
}

}  // namespace

std::optional<Matrix> cholesky(const Matrix& matrix, Executor& executor) {
  Triangle<double> triangle(Vector::Ones(matrix.rows()));
  if (!triangle.factor(matrix, Vector::Zero(matrix.rows()), executor)) return std::nullopt;
  return triangle.matrix();
}

Matrix invert_upper(const Matrix& upper, Executor& executor) {
  Triangle<double> triangle(Vector::Ones(upper.rows()));
  for (Index p = 0; p < triangle.panels(); ++p) triangle.load(upper, p);
  return triangle.inverse(executor);
}

std::optional<Matrix> inverse_root(const Matrix& matrix, const Vector& ridge, Executor& executor) {
  const Index size = matrix.rows();
  bool is_ample = size >= kLeastFloatSize;
  for (Index j = 0; j < size; ++j) is_ample &= ridge(j) > kAmpleRidge * std::abs(matrix(j, j));
  if (!is_ample) return inverse_root_in<double>(Vector::Ones(size), matrix, ridge, executor);
  // A unit diagonal keeps every entry in range.
  Vector units(size);
  for (Index j = 0; j < size; ++j) units(j) = 1 / std::sqrt(matrix(j, j) + ridge(j));
  return inverse_root_in<float>(std::move(units), matrix, ridge, executor);
}

std::optional<Matrix> invert(const Matrix& matrix, Executor& executor) {
  const std::optional<Matrix> root = inverse_root(matrix, Vector::Zero(matrix.rows()), executor);
  if (!root) return std::nullopt;
  return product<double>(*root, Matrix(root->transpose()), executor);
}

PivotedQr pivoted_qr(const Matrix& matrix, double tolerance, Executor& executor) {
  constexpr Index kStrip = 32;
  Eigen::MatrixXd work = matrix;
  const Index m = work.rows(), d = work.cols();
  Indices columns = index_range(0, d);
  Vector remaining = column_squares(matrix);
  Index rank = 0;
  for (; rank < std::min(m, d); ++rank) {
    const Index height = m - rank;
    Index column = 0, row = 0;
    if (!(remaining.tail(d - rank).maxCoeff(&column) > tolerance * tolerance)) break;
    if (column > 0) std::swap_ranges(&work(0, rank), &work(0, rank) + m, &work(0, rank + column));
    std::swap(columns[rank], columns[rank + column]);
    auto pivot = work.col(rank).tail(height);
    pivot.cwiseAbs().maxCoeff(&row);
    for (Index j = rank; j < d; ++j) std::swap(work(rank, j), work(rank + row, j));

    double tau = 0, beta = 0;
    pivot.makeHouseholderInPlace(tau, beta);
    pivot(0) = 1;
    executor.run(ceil_div(d - rank - 1, kStrip), 40.0 * height * (d - rank), [&](Index task, int) {
      const Index first = rank + 1 + task * kStrip;
      for (Index j = first; j < std::min(first + kStrip, d); ++j) {
        auto target = work.col(j).tail(height);
        target -= tau * pivot.dot(target) * pivot;
        remaining(j) = target.tail(height - 1).squaredNorm();
      }
    });
    pivot.setZero();
    pivot(0) = beta;
  }
  return {work.topRows(rank), std::move(columns)};
}

}  // namespace robcov
