#include "linalg/products.hpp"

#include <algorithm>

namespace robcov {
namespace {

// A shallower tile is done before a prefetch could arrive.
constexpr Index kPrefetchDepth = 48;
// Columns of packed rows that stay in a level-2 cache of 512 KB while the other panels pass by.
constexpr Index kCachedColumns = 2 * kBlockRows;

#if defined(EIGEN_VECTORIZE_AVX512)
template <typename T>
EIGEN_ALWAYS_INLINE auto first_lanes(Index count) {
  return static_cast<typename simd::unpacket_traits<Packet<T>>::mask_t>((1U << count) - 1);
}
#endif

/// The first `count` lanes from `source`, then zeros. It touches no memory beyond them.
template <typename T>
EIGEN_ALWAYS_INLINE Packet<T> read_first(const T* source, Index count) {
#if defined(EIGEN_VECTORIZE_AVX512)
  return simd::ploadu<Packet<T>>(source, first_lanes<T>(count));
#elif defined(EIGEN_VECTORIZE_AVX2)
  const __m256i mask =
      _mm256_cmpgt_epi32(_mm256_set1_epi32(static_cast<int>(count * sizeof(T) / sizeof(int))),
                         _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
  if constexpr (std::is_same_v<T, float>) {
    return _mm256_maskload_ps(source, mask);
  } else {
    return _mm256_maskload_pd(source, mask);
  }
#else
  if (count == kLanes<T>) return simd::ploadu<Packet<T>>(source);
  T lanes[kLanes<T>];
  for (Index j = 0; j < kLanes<T>; ++j) lanes[j] = j < count ? source[j] : T(0);
  return simd::ploadu<Packet<T>>(lanes);
#endif
}

/// Writes (or adds) the first `count` lanes of `value`, and touches no memory beyond them.
template <typename T, bool Add>
EIGEN_ALWAYS_INLINE void write_first(T* target, Packet<T> value, Index count) {
#if defined(EIGEN_VECTORIZE_AVX512)
  const auto mask = first_lanes<T>(count);
  if (Add) value = simd::padd(value, simd::ploadu<Packet<T>>(target, mask));
  simd::pstoreu<T, Packet<T>>(target, value, mask);
#else
  if (count == kLanes<T>) {
    return simd::pstoreu(target, Add ? simd::padd(simd::ploadu<Packet<T>>(target), value) : value);
  }
  T lanes[kLanes<T>];
  simd::pstoreu(lanes, value);
  ROBCOV_UNROLL
  for (Index j = 0; j < kLanes<T> - 1; ++j) {
    if (j < count) target[j] = Add ? target[j] + lanes[j] : lanes[j];
  }
#endif
}

/// Writes (or adds) the top left rows x columns corner of one tile to `out`.
template <typename T, bool Add, int Packets>
EIGEN_ALWAYS_INLINE void write_tile(const T* const (&left)[kTileRows], Index step, const T* panel,
                                    Index depth, T* out, Index stride, Index rows, Index columns) {
  if constexpr (Packets > 1) {
    if (columns <= (Packets - 1) * kLanes<T>) {
      return write_tile<T, Add, Packets - 1>(left, step, panel, depth, out, stride, rows, columns);
    }
  }
  // The sums take long enough to fetch their destination meanwhile.
  if (Add && depth >= kPrefetchDepth) {
    for (Index i = 0; i < rows; ++i) {
      for (int p = 0; p < Packets; ++p) simd::prefetch(out + i * stride + p * kLanes<T>);
      simd::prefetch(out + i * stride + columns - 1);
    }
  }
  const Tile<T, Packets> tile(left, step, panel, depth);
  if (rows == kTileRows && columns == Packets * kLanes<T>) {
    tile.each([&](int i, int p) {
      T* target = out + i * stride + p * kLanes<T>;
      simd::pstoreu(target, Add ? simd::padd(simd::ploadu<Packet<T>>(target), tile.sum[i][p])
                                : tile.sum[i][p]);
    });
    return;
  }
  const Index last = columns - (Packets - 1) * kLanes<T>;
  tile.each([&](int i, int p) {
    if (i >= rows) return;
    write_first<T, Add>(out + i * stride + p * kLanes<T>, tile.sum[i][p],
                        p + 1 < Packets ? kLanes<T> : last);
  });
}

}  // namespace

template <typename T>
Panels<T>::Panels(const ConstView<T>& matrix) {
  reshape(matrix.rows(), matrix.cols());
  if (count() > 0) storage_.tail(depth_ * kPanelWidth<T>).setZero();
  fill(matrix);
  trim();
}

template <typename T>
void Panels<T>::trim() {
  used_depth_.resize(count());
  for (Index p = 0; p < count(); ++p) {
    const T* end = panel(p) + depth_ * kPanelWidth<T>;
    while (end != panel(p) && end[-1] == 0) --end;
    used_depth_[p] = ceil_div(end - panel(p), kPanelWidth<T>);
  }
}

template <typename T>
void Panels<T>::reshape(Index depth, Index columns) {
  depth_ = depth;
  columns_ = columns;
  used_depth_.clear();
  const Index size = depth * count() * kPanelWidth<T>;
  if (storage_.size() < size) storage_.resize(size);
}

template <typename T>
void Panels<T>::fill(const ConstView<T>& rows, Index first_row) {
  constexpr Index width = kPanelWidth<T>;
  const Index whole = columns_ / width, rest = columns_ % width;
  // No product reads beyond the packet, or the tile's rows, that hold the last column.
  const Index padded = round_up(rest, std::max<Index>(kLanes<T>, kTileRows));
  for (Index k = 0; k < rows.rows(); ++k) {
    const T* source = rows.data() + k * rows.outerStride();
    const Index offset = (first_row + k) * width;
    for (Index p = 0; p < whole; ++p) {
      ROBCOV_UNROLL
      for (Index j = 0; j < width; j += kLanes<T>)
        simd::pstoreu(writable(p) + offset + j, simd::ploadu<Packet<T>>(source + p * width + j));
    }
    for (Index j = 0; j < padded; j += kLanes<T>) {
      const Index count = std::clamp<Index>(rest - j, 0, kLanes<T>);
      simd::pstoreu(writable(whole) + offset + j, read_first(source + whole * width + j, count));
    }
  }
}

template <typename T>
void Panels<T>::fill_transposed(const ConstView<T>& matrix, IndexSpan which, Index first_column) {
  constexpr Index width = kPanelWidth<T>, lanes = kLanes<T>;
  const Index count = std::ssize(which);
  for (Index first = 0; first < round_up(count, width); first += lanes) {
    T* const target = writable((first_column + first) / width) + first % width;
    const auto row = [&](Index i) { return &matrix.coeffRef(which[std::min(i, count - 1)], 0); };
    for (Index k = 0; k < depth_; k += lanes) {
      const Index used = std::min(lanes, depth_ - k);
      simd::PacketBlock<Packet<T>, lanes> square;
      for (Index i = first; i < first + lanes; ++i) {
        simd::prefetch(row(i + lanes) + k);  // gain: up to 3%
        square.packet[i - first] =
            i < count ? read_first(row(i) + k, used) : simd::pset1<Packet<T>>(T(0));
      }
      simd::ptranspose(square);
      for (Index j = 0; j < used; ++j) simd::pstoreu(target + (k + j) * width, square.packet[j]);
    }
  }
}

template <typename T>
void multiply(const ConstView<T>& left, const Panels<T>& right, View<T> out, Index first_panel) {
  constexpr Index width = kPanelWidth<T>;
  for (Index begin = 0; begin < left.rows(); begin += kBlockRows) {
    const Index end = std::min(begin + kBlockRows, left.rows());
    for (Index column = 0, p = first_panel; column < out.cols(); column += width, ++p) {
      for (Index row = begin; row < end; row += kTileRows) {
        const T* source[kTileRows];
        point_at_rows(left, row, source);
        write_tile<T, false, kTilePackets>(
            source, 1, right.panel(p), right.depth(p), &out(row, column), out.outerStride(),
            std::min<Index>(kTileRows, end - row), std::min(width, out.cols() - column));
      }
    }
  }
}

void multiply_transposed(const ConstView<float>& left, const Panels<float>& right,
                         Index first_panel, View<float> out) {
  // A tile of inner products, each of which is summed along a register.
  constexpr int kRows = 4, kColumns = kTileRows * kTilePackets / kRows;
  constexpr Index width = kPanelWidth<float>, kLineFloats = 16;
  const Index panel_size = right.depth() * width, length = left.cols();
  for (Index column = 0; column < out.cols(); column += kColumns) {
    // Past the last row or column, a tile repeats it.
    Index offsets[kColumns];
    for (int j = 0; j < kColumns; ++j) offsets[j] = std::min(column + j, out.cols() - 1) * width;
    for (Index row = 0; row < out.rows(); row += kRows) {
      const float* source[kRows];
      Packet<float> sums[kRows][kColumns];
      ROBCOV_UNROLL
      for (int i = 0; i < kRows; ++i) {
        source[i] = left.data() + std::min(row + i, out.rows() - 1) * left.outerStride();
        ROBCOV_UNROLL
        for (int j = 0; j < kColumns; ++j) sums[i][j] = simd::pset1<Packet<float>>(0);
      }
      const float* panel = right.panel(first_panel);
      for (Index k = 0; k < length; k += width, panel += panel_size) {
        // The next columns lie in as many pieces as there are panels, which hardware cannot follow.
        if (row == 0 && column + 2 * kColumns <= out.cols()) {
          for (Index p = 0; p < kColumns * width; p += kLineFloats)
            simd::prefetch(panel + (column + kColumns) * width + p);
        }
        ROBCOV_UNROLL
        for (Index p = 0; p < width; p += kLanes<float>) {
          Packet<float> others[kColumns];
          ROBCOV_UNROLL
          for (int j = 0; j < kColumns; ++j)
            others[j] = simd::ploadu<Packet<float>>(panel + offsets[j] + p);
          ROBCOV_UNROLL
          for (int i = 0; i < kRows; ++i) {
            const Packet<float> own = simd::ploadu<Packet<float>>(source[i] + k + p);
            ROBCOV_UNROLL
            for (int j = 0; j < kColumns; ++j) sums[i][j] = simd::pmadd(own, others[j], sums[i][j]);
          }
        }
      }
      ROBCOV_UNROLL
      for (int i = 0; i < kRows; ++i) {
        ROBCOV_UNROLL
        for (int j = 0; j < kColumns; ++j) {
          if (row + i < out.rows() && column + j < out.cols())
            out(row + i, column + j) = simd::predux(sums[i][j]);
        }
      }
    }
  }
}

template <typename T>
void add_gram_rows(const Panels<T>& rows, View<T> sum, Index top, Index bottom) {
  constexpr Index width = kPanelWidth<T>;
  for (Index first = 0, p = 0; first < bottom; first += width, ++p) {
    for (Index row = std::max(first, top); row < bottom; row += kTileRows) {
      const T* source[kTileRows];
      for (int i = 0; i < kTileRows; ++i) source[i] = rows.panel(row / width) + row % width + i;
      const Index columns =
          std::min({width, rows.columns() - first, round_up(row + kTileRows - first, kLanes<T>)});
      write_tile<T, true, kTilePackets>(source, width, rows.panel(p), rows.depth(),
                                        &sum(row, first), sum.outerStride(),
                                        std::min<Index>(kTileRows, rows.columns() - row), columns);
    }
  }
}

template <typename T>
void add_gram(const Panels<T>& rows, View<T> sum) {
  for (Index top = 0; top < rows.columns(); top += kCachedColumns)
    add_gram_rows(rows, sum, top, std::min(top + kCachedColumns, rows.columns()));
}

template <typename T>
void squared_norms(const std::type_identity_t<ConstView<T>>& rows, T* out) {
  const Index whole = (rows.cols() - 1) / kLanes<T> * kLanes<T>, rest = rows.cols() - whole;
  for (Index i = 0; i < rows.rows(); ++i) {
    const T* const row = rows.data() + i * rows.outerStride();
    Packet<T> values = read_first(row + whole, rest), sum = simd::pmul(values, values);
    for (Index j = 0; j < whole; j += kLanes<T>) {
      values = simd::ploadu<Packet<T>>(row + j);
      sum = simd::pmadd(values, values, sum);
    }
    out[i] = simd::predux(sum);
  }
}

template <typename T>
MatrixOf<T> product(const ConstView<T>& left, const ConstView<T>& right, Executor& executor) {
  const Panels<T> packed(right);
  MatrixOf<T> out(left.rows(), right.cols());
  executor.run(ceil_div(left.rows(), kBlockRows), 2.0 * left.size() * right.cols(),
               [&](Index task, int) {
                 const Index first = task * kBlockRows;
                 const Index count = std::min(kBlockRows, left.rows() - first);
                 multiply<T>(left.middleRows(first, count), packed, out.middleRows(first, count));
               });
  return out;
}

#define ROBCOV_INSTANTIATE(T)                                                       \
  template class Panels<T>;                                                         \
  template void multiply<T>(const ConstView<T>&, const Panels<T>&, View<T>, Index); \
  template void add_gram<T>(const Panels<T>&, View<T>);                             \
  template void squared_norms<T>(const ConstView<T>&, T*);                          \
  template MatrixOf<T> product<T>(const ConstView<T>&, const ConstView<T>&, Executor&);
ROBCOV_INSTANTIATE(float)
ROBCOV_INSTANTIATE(double)
#undef ROBCOV_INSTANTIATE
template void add_gram_rows<double>(const Panels<double>&, View<double>, Index, Index);

}  // namespace robcov
