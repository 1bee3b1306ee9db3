#pragma once

#include <cstdint>

#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define ROBCOV_X86_64
#if defined(_MSC_VER) && !defined(__clang__)
#define ROBCOV_MSVC_INTRINSICS
#include <intrin.h>
#endif
#elif defined(__aarch64__) && defined(__linux__)
#include <sys/auxv.h>
#endif

namespace robcov {

#ifdef ROBCOV_X86_64
namespace cpu {

struct Registers {
  std::uint32_t eax, ebx, ecx, edx;
};

inline Registers identify(int leaf) {
#ifdef ROBCOV_MSVC_INTRINSICS
  int r[4];
  __cpuidex(r, leaf, 0);
  return {std::uint32_t(r[0]), std::uint32_t(r[1]), std::uint32_t(r[2]), std::uint32_t(r[3])};
#else
  Registers r;
  __asm__ volatile("cpuid"
                   : "=a"(r.eax), "=b"(r.ebx), "=c"(r.ecx), "=d"(r.edx)
                   : "a"(leaf), "c"(0));
  return r;
#endif
}

/// The low half of XCR0: the registers that the operating system saves. It needs OSXSAVE.
inline std::uint32_t saved_state() {
#ifdef ROBCOV_MSVC_INTRINSICS
  return static_cast<std::uint32_t>(_xgetbv(0));
#else
  std::uint32_t low, high;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
#endif
}

template <typename... Bits>
bool has(std::uint32_t word, Bits... bits) {
  return ((word >> bits & 1) && ...);
}

// Bit numbers, from Intel's manual: of ECX in leaf 1, of EBX in leaf 7, and of XCR0.
inline constexpr int kFma = 12, kOsxsave = 27, kAvx = 28;
inline constexpr int kBmi = 3, kAvx2 = 5, kBmi2 = 8, kAvx512F = 16, kAvx512Dq = 17, kAvx512Cd = 28,
                     kAvx512Bw = 30, kAvx512Vl = 31;
inline constexpr int kXmm = 1, kYmm = 2, kMasks = 5, kZmmHighHalves = 6, kZmmHighRegisters = 7;

}  // namespace cpu
#endif

/// The highest x86-64 level (1, 3 or 4) that both this CPU and the operating system support.
/// It is 1 on other architectures. Only a build for level 1 can call it safely everywhere.
inline int supported_level() {
#ifdef ROBCOV_X86_64
  using namespace cpu;
  if (identify(0).eax < 7 || !has(identify(1).ecx, kFma, kOsxsave, kAvx)) return 1;
  const std::uint32_t features = identify(7).ebx, state = saved_state();
  if (!has(features, kBmi, kAvx2, kBmi2) || !has(state, kXmm, kYmm)) return 1;
  const bool avx512 = has(features, kAvx512F, kAvx512Dq, kAvx512Cd, kAvx512Bw, kAvx512Vl) &&
                      has(state, kMasks, kZmmHighHalves, kZmmHighRegisters);
  return avx512 ? 4 : 3;
#else
  return 1;
#endif
}

/// Whether this is an AArch64 CPU with the dot-product instructions. A build for Apple silicon
/// assumes them.
inline bool has_dot_products() {
#if defined(__ARM_FEATURE_DOTPROD)
  return true;
#elif defined(__aarch64__) && defined(__linux__)
  return (getauxval(AT_HWCAP) & HWCAP_ASIMDDP) != 0;
#else
  return false;
#endif
}

}  // namespace robcov
