#include "linalg/contrasts.hpp"

#include "linalg/packets.hpp"

namespace robcov {
namespace {

using simd::padd, simd::pmadd, simd::pmul, simd::pnmadd;

EIGEN_ALWAYS_INLINE Floats scores_at(const Standardized& u, Index i) {
  return pmadd(load(u.values.data() + i), broadcast(u.unit), broadcast(u.shift));
}

template <Contrast Kind>
struct ContrastAt {
  Floats value, slope;

  EIGEN_ALWAYS_INLINE ContrastAt(Floats u, float clip) {
    constexpr bool kIsNegative = Kind == Contrast::Negative;
    const Floats c = clipped(u, kIsNegative ? 1 : clip), lower = kIsNegative ? broadcast(1)
                                                                 : Kind == Contrast::Square
                                                                     ? c
                                                                     : pmul(c, c);
    value = kIsNegative ? simd::pnegate(c) : pmul(lower, c);
    slope = simd::pand(simd::pcmp_eq(c, u), lower);
  }
};

/// Calls `action` with the contrast as a type.
template <typename Action>
auto with_contrast(Contrast contrast, Action action) {
  using enum Contrast;
  return contrast == Negative ? action(std::integral_constant<Contrast, Negative>{})
         : contrast == Square ? action(std::integral_constant<Contrast, Square>{})
                              : action(std::integral_constant<Contrast, Cube>{});
}

template <typename Add>
EIGEN_ALWAYS_INLINE std::array<float, 3> three_sums(Standardized u, Add add) {
  Floats sums[3] = {broadcast(0), broadcast(0), broadcast(0)};
  for (Index i = 0; i < std::ssize(u.values); i += kLanes<float>) add(sums, scores_at(u, i));
  return {simd::predux(sums[0]), simd::predux(sums[1]), simd::predux(sums[2])};
}

}  // namespace

std::array<float, 3> contrast_sums(Standardized values, Contrast contrast, float clip) {
  return with_contrast(contrast, [=](auto kind) {
    return three_sums(values, [=](Floats* sums, Floats u) {
      const ContrastAt<decltype(kind)::value> g(u, clip);
      sums[0] = padd(sums[0], g.value);
      sums[1] = padd(sums[1], g.slope);
      sums[2] = pmadd(g.value, u, sums[2]);
    });
  });
}

void contrast_residuals(Standardized values, Contrast contrast, float clip, float level,
                        float slope, const float* weights, float* out) {
  with_contrast(contrast, [=](auto kind) {
    for (Index i = 0; i < std::ssize(values.values); i += kLanes<float>) {
      const Floats u = scores_at(values, i),
                   g = simd::psub(ContrastAt<decltype(kind)::value>(u, clip).value,
                                  broadcast(level));
      simd::pstoreu(out + i, pmul(pnmadd(broadcast(slope), u, g), load(weights + i)));
    }
  });
}

std::array<float, 3> clipped_moment_sums(Standardized values, float clip) {
  return three_sums(values, [=](Floats* sums, Floats u) {
    const Floats c = clipped(u, clip), square = pmul(c, u);
    sums[0] = padd(sums[0], simd::pabs(u));
    sums[1] = pmadd(square, c, sums[1]);
    sums[2] = pmadd(square, square, sums[2]);
  });
}

std::array<float, 2> take_off_own_parts(std::span<float> values, float factor, const float* fitted,
                                        const float* norms, const float* weights) {
  Floats sum = broadcast(0), squares = sum;
  for (Index i = 0; i < std::ssize(values); i += kLanes<float>) {
    const Floats part = pmul(broadcast(factor), load(&values[i])),
                 value = pmul(pnmadd(load(norms + i), part, load(fitted + i)), load(weights + i));
    simd::pstoreu(&values[i], value);
    sum = padd(sum, value);
    squares = pmadd(value, value, squares);
  }
  return {simd::predux(sum), simd::predux(squares)};
}

}  // namespace robcov
