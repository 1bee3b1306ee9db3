#include "base/rows.hpp"

#include <cmath>

namespace robcov {
namespace {

// Chosen rows lie too far apart for the hardware to foresee them. Gain: 5% at a million rows.
constexpr size_t kRowsAhead = 12;

template <Index Width, typename Source, typename T>
EIGEN_ALWAYS_INLINE void load_strip(const Source* __restrict source,
                                    const double* __restrict center,
                                    const double* __restrict multiplier, T* __restrict target) {
  ROBCOV_KEEP_LOOP
  for (Index k = 0; k < Width; ++k)
    target[k] = static_cast<T>((source[k] - center[k]) * multiplier[k]);
}

/// Loads contiguous rows of at least `Width` values, that many at a time. The last step overlaps
/// the one before, since a loop for the remainder would cost more than a short row does.
template <Index Width, typename Source, typename T>
void load_strips(const Rows& rows, IndexSpan which, View<T> out) {
  if constexpr (Width > 1) {
    if (rows.columns < Width) return load_strips<Width / 2, Source, T>(rows, which, out);
  }
  const double *const center = rows.center.data(), *const multiplier = rows.multiplier.data();
  const Index last = rows.columns - Width, stride = rows.row_stride, step = out.outerStride();
  const auto* const data = static_cast<const Source*>(rows.data);
  T* target = out.data();
  for (size_t i = 0; i < which.size(); ++i) {
    const Source* const source = data + which[i] * stride;
    const Source* const later = data + which[std::min(i + kRowsAhead, which.size() - 1)] * stride;
    const auto load = [&](Index j) {
      Eigen::internal::prefetch(later + j);
      load_strip<Width>(source + j, center + j, multiplier + j, target + j);
    };
    for (Index j = 0; j < last; j += Width) load(j);
    load(last);
    target += step;
  }
}

template <typename Source, typename T>
void load_from(const Rows& rows, IndexSpan which, View<T> out) {
  const auto* data = static_cast<const Source*>(rows.data);
  const double* center = rows.center.data();
  const double* multiplier = rows.multiplier.data();
  const Index count = std::ssize(which), columns = rows.columns;
  if (rows.column_stride == 1 && columns > 0) return load_strips<8, Source, T>(rows, which, out);
  // A strip of columns at a time keeps both the reads and the writes within the cache.
  constexpr Index kStrip = 8;
  for (Index first = 0; first < columns; first += kStrip) {
    const Index last = std::min(first + kStrip, columns);
    for (Index i = 0; i < count; ++i) {
      const Source* source = data + which[i] * rows.row_stride;
      for (Index j = first; j < last; ++j) {
        out(i, j) = static_cast<T>((source[j * rows.column_stride] - center[j]) * multiplier[j]);
      }
    }
  }
}

}  // namespace

Rows Rows::of(const Matrix& matrix) {
  const Index d = matrix.cols();
  return {matrix.data(), false, matrix.rows(), d, d, 1, Vector::Zero(d), Vector::Ones(d)};
}

template <typename T>
void Rows::load(IndexSpan which, View<T> out) const {
  if (is_float32) {
    load_from<float, T>(*this, which, out);
  } else {
    load_from<double, T>(*this, which, out);
  }
}

template void Rows::load<float>(IndexSpan, View<float>) const;
template void Rows::load<double>(IndexSpan, View<double>) const;

template <typename T>
void Rows::load_columns(IndexSpan which, IndexSpan chosen, T* const* out) const {
  const auto read = [&](const auto* values) {
    // These rows stay in the cache while each column is read.
    constexpr Index kStrip = 32;
    for (Index first = 0; first < std::ssize(which); first += kStrip) {
      const Index end = std::min(first + kStrip, std::ssize(which)), stride = row_stride;
      for (Index k = 0; k < std::ssize(chosen); ++k) {
        const auto* const source = values + chosen[k] * column_stride;
        const double shift = center(chosen[k]), factor = multiplier(chosen[k]);
        T* const target = out[k];
        for (Index i = first; i < end; ++i)
          target[i] = static_cast<T>((source[which[i] * stride] - shift) * factor);
      }
    }
  };
  is_float32 ? read(static_cast<const float*>(data)) : read(static_cast<const double*>(data));
}

template void Rows::load_columns<float>(IndexSpan, IndexSpan, float* const*) const;
template void Rows::load_columns<double>(IndexSpan, IndexSpan, double* const*) const;

bool Rows::is_finite(Index row) const {
  for (Index j = 0; j < columns; ++j) {
    if (!std::isfinite(raw(row, j))) return false;
  }
  return true;
}

Matrix Rows::gather(IndexSpan which) const {
  Matrix out(std::ssize(which), columns);
  load<double>(which, out);
  return out;
}

}  // namespace robcov
