#pragma once

// The only integer kernel, in a form for each instruction set. All forms give the same integers.
//
// Each lane of a packet belongs to a word of four signed bytes. `add` multiplies them by the four
// of `left`, and `totals` gives each lane's sum of such products. The products of a word's first
// two bytes must add up to less than 2^15 in size, and so must those of its last two.

#include <cstdint>
#include <cstring>

#include "linalg/tile.hpp"

namespace robcov {

using Word = std::uint32_t;

/// The definition. It is slower than float32, so only the self-test runs it.
struct PortableByteSums {
  /// Whether the bytes of `left` come with 64 added. Then the sums start from `offsets`, which
  /// have -64 times the sum of the other bytes in each half of a word.
  static constexpr bool kIsShifted = false;
  using Bytes = const Word*;

  static Bytes load(const Word* words) { return words; }
  void start(const Word* /*offsets*/) { std::fill_n(sums, kLanes<float>, 0); }
  void add(Word left, Bytes right) {
    for (Index lane = 0; lane < kLanes<float>; ++lane) {
      for (int bit = 0; bit < 32; bit += 8)
        sums[lane] += std::int8_t(left >> bit) * std::int8_t(right[lane] >> bit);
    }
  }
  Floats totals() const {
    float values[kLanes<float>];
    for (Index lane = 0; lane < kLanes<float>; ++lane) values[lane] = float(sums[lane]);
    return simd::ploadu<Floats>(values);
  }

  std::int32_t sums[kLanes<float>];
};

#if defined(EIGEN_VECTORIZE_AVX2)

#if defined(EIGEN_VECTORIZE_AVX512)
#define ROBCOV_X86(name) _mm512_##name
#else
#define ROBCOV_X86(name) _mm256_##name
#endif

/// x86 multiplies unsigned bytes by signed ones, into 16 bits. Wrapping on the way does no harm.
struct ByteSums {
  static constexpr bool kIsShifted = true;
  using Bytes = decltype(ROBCOV_X86(set1_epi32)(0));

  static EIGEN_ALWAYS_INLINE Bytes load(const Word* words) {
    Bytes bytes;
    std::memcpy(&bytes, words, sizeof bytes);
#if defined(__GNUC__)
    asm("" : "+v"(bytes));  // GCC would load them again for each row
#endif
    return bytes;
  }
  EIGEN_ALWAYS_INLINE void start(const Word* offsets) { sums = load(offsets); }
  EIGEN_ALWAYS_INLINE void add(Word left, Bytes right) {
    const Bytes products = ROBCOV_X86(maddubs_epi16)(ROBCOV_X86(set1_epi32)(int(left)), right);
    sums = ROBCOV_X86(add_epi16)(sums, products);
  }
  EIGEN_ALWAYS_INLINE Floats totals() const {
    return ROBCOV_X86(cvtepi32_ps)(ROBCOV_X86(madd_epi16)(sums, ROBCOV_X86(set1_epi16)(1)));
  }

  Bytes sums;
};

#undef ROBCOV_X86

#elif defined(EIGEN_VECTORIZE_NEON) && EIGEN_ARCH_ARM64

/// Every AArch64 CPU multiplies bytes into 16 bits, here one sum for each byte.
struct ByteSums {
  static constexpr bool kIsShifted = false;
  using Bytes = int8x16_t;

  static EIGEN_ALWAYS_INLINE Bytes load(const Word* words) {
    return vreinterpretq_s8_u32(vld1q_u32(words));
  }
  EIGEN_ALWAYS_INLINE void start(const Word*) { low = high = vdupq_n_s16(0); }
  EIGEN_ALWAYS_INLINE void add(Word left, Bytes right) {
    const Bytes own = vreinterpretq_s8_u32(vdupq_n_u32(left));
    low = vmlal_s8(low, vget_low_s8(own), vget_low_s8(right));
    high = vmlal_high_s8(high, own, right);
  }
  EIGEN_ALWAYS_INLINE Floats totals() const {
    return vcvtq_f32_s32(vpaddlq_s16(vpaddq_s16(low, high)));
  }

  int16x8_t low, high;
};

// Clang ignores the directive below, and under GCC it would switch SVE off for the rest of the
// file.
#if defined(__ARM_FEATURE_DOTPROD) || (EIGEN_COMP_GNUC_STRICT && !defined(__ARM_FEATURE_SVE))
#define ROBCOV_HAS_DOT_BYTE_SUMS

/// With half the instructions, for a CPU that `has_dot_products`.
struct DotByteSums {
  static constexpr bool kIsShifted = false;
  using Bytes = int8x16_t;

  static EIGEN_ALWAYS_INLINE Bytes load(const Word* words) { return ByteSums::load(words); }
  EIGEN_ALWAYS_INLINE void start(const Word*) { sums = vdupq_n_s32(0); }
  EIGEN_ALWAYS_INLINE void add(Word left, Bytes right) {
#if defined(__ARM_FEATURE_DOTPROD)
    sums = vdotq_s32(sums, right, vreinterpretq_s8_u32(vdupq_n_u32(left)));
#else
    // The intrinsic would need every function that it is inlined into to be built for such a CPU.
    int32x4_t held = sums;  // as an operand, a member would be kept in memory
    asm(".arch armv8.2-a+dotprod\n\tsdot %0.4s, %1.16b, %2.4b[0]"
        : "+w"(held)
        : "w"(right), "w"(left));
    sums = held;
#endif
  }
  EIGEN_ALWAYS_INLINE Floats totals() const { return vcvtq_f32_s32(sums); }

  int32x4_t sums;
};
#endif

#else

using ByteSums = PortableByteSums;

#endif

}  // namespace robcov
