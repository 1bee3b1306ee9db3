cmake_minimum_required(VERSION 3.20)
project(robcov_fast LANGUAGES CXX)

option(ROBCOV_PYTHON "Build the Python extension modules" ON)
option(ROBCOV_BENCHMARKS "Build the C++ microbenchmarks (needs Google Benchmark)" OFF)
option(ROBCOV_SELFTEST "Build the C++ self-test, for sanitizers and emulators" OFF)
option(ROBCOV_WERROR "Treat compiler warnings in our code as errors" OFF)
option(ROBCOV_UNITY "Compile the core as one file, so that Eigen is parsed once" ON)
set(ROBCOV_SANITIZE "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()

# Eigen fixes its instruction set and alignment at include time, and a linker merges templates of
# the same name. So each level gets its own copy of the core, in its own extension module.
set(default_levels baseline)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND NOT MSVC
   AND NOT CMAKE_OSX_ARCHITECTURES MATCHES "arm64")
  list(APPEND default_levels v3 v4)
endif()
set(ROBCOV_LEVELS "${default_levels}" CACHE STRING "Instruction-set levels to build")
# Exactly the features that cpp/base/cpu.hpp checks.
set(flags_v3 -mavx2 -mfma -mbmi -mbmi2)
set(flags_v4 ${flags_v3} -mavx512f -mavx512bw -mavx512cd -mavx512dq -mavx512vl)

find_package(Threads REQUIRED)
if(ROBCOV_PYTHON)
  # An extension needs no libpython, and manylinux has none.
  find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 CONFIG REQUIRED)
endif()

file(GLOB core_sources CONFIGURE_DEPENDS
  cpp/base/*.cpp cpp/linalg/*.cpp cpp/exact/*.cpp cpp/adaptive/*.cpp cpp/rule/*.cpp)

foreach(level IN LISTS ROBCOV_LEVELS)
  set(core robcov_${level})
  add_library(${core} STATIC ${core_sources})
  set_target_properties(${core} PROPERTIES UNITY_BUILD ${ROBCOV_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(${core} PUBLIC cpp)
  target_include_directories(${core} SYSTEM PUBLIC cpp/third_party/eigen)
  target_link_libraries(${core} PUBLIC Threads::Threads)
  # Eigen's dedicated AVX-512 kernels take minutes to compile, and large products do not use Eigen's.
  target_compile_definitions(${core} PUBLIC
    EIGEN_DONT_PARALLELIZE EIGEN_USE_AVX512_GEMM_KERNELS=0 EIGEN_USE_AVX512_TRSM_KERNELS=0)
  if(NOT MSVC)
    target_compile_options(${core} PUBLIC ${flags_${level}} -fno-math-errno -fno-trapping-math
      -Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${ROBCOV_WERROR}>:-Werror>)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Vector types lose their attributes as template arguments, which is harmless here.
    target_compile_options(${core} PUBLIC -Wno-ignored-attributes)
    if(level STREQUAL "v4")
      # GCC 12 reports the deliberately undefined operands in its own AVX-512 headers.
      target_compile_options(${core} PUBLIC -Wno-uninitialized -Wno-maybe-uninitialized)
    elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
      # The early scheduling pass makes product kernels spill registers.
      target_compile_options(${core} PUBLIC -fno-schedule-insns)
    endif()
  endif()
  if(ROBCOV_SANITIZE)
    target_compile_options(${core} PUBLIC -fsanitize=${ROBCOV_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${core} PUBLIC -fsanitize=${ROBCOV_SANITIZE})
  endif()

  if(ROBCOV_PYTHON)
    set(module _core_${level})
    pybind11_add_module(${module} NO_EXTRAS cpp/bindings.cpp)
    target_link_libraries(${module} PRIVATE ${core})
    target_compile_definitions(${module} PRIVATE ROBCOV_MODULE=${module}
      ROBCOV_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")
    if(NOT MSVC)
      target_compile_options(${module} PRIVATE -O1)  # no hot loop lives in the bindings
    endif()
    if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
      # The standard library's templates stay visible; each module must call its own copies.
      target_link_options(${module} PRIVATE LINKER:-Bsymbolic-functions)
    endif()
    install(TARGETS ${module} DESTINATION robcov_fast)
  endif()
  if(ROBCOV_BENCHMARKS)
    find_package(benchmark REQUIRED)
    add_executable(micro_${level} bench/micro.cpp)
    target_link_libraries(micro_${level} PRIVATE ${core} benchmark::benchmark_main)
  endif()
  if(ROBCOV_SELFTEST)
    add_executable(selftest_${level} tests/selftest.cpp)
    target_link_libraries(selftest_${level} PRIVATE ${core})
  endif()
endforeach()
