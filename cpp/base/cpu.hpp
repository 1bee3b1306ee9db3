#pragma once

namespace robcov {

/// The highest x86-64 level (1, 3 or 4) that both this CPU and the operating system support.
/// It is 1 on other architectures. Only a build for level 1 can call it safely everywhere.
inline int supported_level() {
#if defined(__x86_64__) && defined(__GNUC__)
  // These builtins consult XGETBV too, so registers that the system does not save count as absent.
  __builtin_cpu_init();
  if (!(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
        __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2"))) {
    return 1;
  }
  const bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
                      __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512vl");
  return avx512 ? 4 : 3;
#else
  return 1;
#endif
}

}  // namespace robcov
