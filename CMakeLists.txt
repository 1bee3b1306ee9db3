cmake_minimum_required(VERSION 3.20)
project(robcov_fast LANGUAGES CXX)

option(ROBCOV_PYTHON "Build the Python extension modules" ON)
option(ROBCOV_BENCHMARKS "Build the C++ microbenchmarks (needs Google Benchmark)" OFF)
option(ROBCOV_SELFTEST "Build the C++ self-test, for sanitizers and emulators" OFF)
option(ROBCOV_WERROR "Treat compiler warnings in our code as errors" OFF)
option(ROBCOV_PORTABLE "Build every instruction-set level, and not only this CPU's" OFF)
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
# On Windows, GCC does not align the stack for AVX.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64"
   AND NOT (WIN32 AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
   AND NOT CMAKE_CXX_COMPILER_ARCHITECTURE_ID MATCHES "ARM|X86"
   AND NOT CMAKE_OSX_ARCHITECTURES MATCHES "arm64")
  set(best "")
  if(NOT ROBCOV_PORTABLE AND NOT CMAKE_CROSSCOMPILING)
    try_run(status compiled ${CMAKE_BINARY_DIR}/level ${PROJECT_SOURCE_DIR}/cpp/print_level.cpp
      RUN_OUTPUT_VARIABLE best)
  endif()
  if(best MATCHES "^[34]$")
    list(APPEND default_levels v${best})
  elseif(NOT best STREQUAL "1")
    list(APPEND default_levels v3 v4)
  endif()
  if(WIN32)
    # No AVX-512 build has been run there.
    list(TRANSFORM default_levels REPLACE v4 v3)
    list(REMOVE_DUPLICATES default_levels)
  endif()
endif()
set(ROBCOV_LEVELS "${default_levels}" CACHE STRING "Instruction-set levels to build")
# Exactly the features that cpp/base/cpu.hpp checks.
set(flags_v3 -mavx2 -mfma -mbmi -mbmi2)
set(flags_v4 ${flags_v3} -mavx512f -mavx512bw -mavx512cd -mavx512dq -mavx512vl)
if(MSVC)
  set(flags_v3 /arch:AVX2)
  set(flags_v4 /arch:AVX512)
endif()

include(CheckLinkerFlag)
find_package(Threads REQUIRED)
# The best level takes longest to compile. It gets a CPU to itself if the lesser jobs take turns.
set_property(GLOBAL PROPERTY JOB_POOLS lesser=1)

# What all our C++ is compiled with.
add_library(robcov_settings INTERFACE)
target_include_directories(robcov_settings INTERFACE cpp)
target_include_directories(robcov_settings SYSTEM INTERFACE cpp/third_party/eigen)
target_link_libraries(robcov_settings INTERFACE Threads::Threads)
target_compile_definitions(robcov_settings INTERFACE EIGEN_DONT_PARALLELIZE
  # One allocator for all levels, since matrices pass between them and the bindings.
  EIGEN_MAX_ALIGN_BYTES=64
  # A stack that cannot grow is a crash, where the heap would give an exception.
  EIGEN_STACK_ALLOCATION_LIMIT=16384
  # These kernels take minutes to compile, and large products do not use Eigen's.
  EIGEN_USE_AVX512_GEMM_KERNELS=0 EIGEN_USE_AVX512_TRSM_KERNELS=0)
if(MSVC)
  target_compile_options(robcov_settings INTERFACE /bigobj /permissive- /utf-8)
  target_compile_definitions(robcov_settings INTERFACE NOMINMAX
    # Otherwise std::mutex crashes beside an older runtime, which another wheel may have loaded.
    _DISABLE_CONSTEXPR_MUTEX_CONSTRUCTOR)
else()
  target_compile_options(robcov_settings INTERFACE -fno-math-errno -fno-trapping-math
    -Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${ROBCOV_WERROR}>:-Werror>)
endif()
if(MINGW)
  target_compile_options(robcov_settings INTERFACE -Wa,-mbig-obj)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # Vector types lose their attributes as template arguments, which is harmless here.
  target_compile_options(robcov_settings INTERFACE -Wno-ignored-attributes)
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
    # The early scheduling pass makes product kernels spill registers.
    target_compile_options(robcov_settings INTERFACE -fno-schedule-insns)
  endif()
endif()
if(ROBCOV_SANITIZE)
  target_compile_options(robcov_settings INTERFACE
    -fsanitize=${ROBCOV_SANITIZE} -fno-sanitize-recover=all)
  target_link_options(robcov_settings INTERFACE -fsanitize=${ROBCOV_SANITIZE})
endif()

if(ROBCOV_PYTHON)
  # An extension needs no libpython, and manylinux has none.
  find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 CONFIG REQUIRED)
  # The bindings only move and copy matrices, so one baseline object serves every level.
  file(GLOB binding_sources CONFIGURE_DEPENDS cpp/bindings/*.cpp)
  add_library(robcov_bindings OBJECT ${binding_sources})
  set_target_properties(robcov_bindings PROPERTIES UNITY_BUILD ON JOB_POOL_COMPILE lesser)
  target_link_libraries(robcov_bindings PRIVATE robcov_settings pybind11::module)
  target_compile_definitions(robcov_bindings PRIVATE
    ROBCOV_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")
  if(NOT MSVC)
    target_compile_options(robcov_bindings PRIVATE -O1)
  endif()
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS cpp/base/*.cpp cpp/linalg/*.cpp cpp/estimate/*.cpp
  cpp/exact/*.cpp cpp/rule/*.cpp cpp/cells/*.cpp cpp/adaptive/*.cpp)

foreach(level IN LISTS ROBCOV_LEVELS)
  set(core robcov_${level})
  add_library(${core} STATIC ${core_sources})
  set_target_properties(${core} PROPERTIES UNITY_BUILD ${ROBCOV_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${core} PUBLIC robcov_settings)
  target_compile_options(${core} PUBLIC ${flags_${level}})
  if(NOT ROBCOV_UNITY)
    target_precompile_headers(${core} PRIVATE cpp/base/types.hpp)
  endif()
  set(is_fallback OFF)
  if(level STREQUAL "baseline" AND best MATCHES "^[34]$" AND NOT MSVC)
    # It runs only if the installation is moved to another CPU, so it is built in haste.
    set(is_fallback ON)
    target_compile_options(${core} PRIVATE -O1)
    if(ROBCOV_UNITY)
      set_target_properties(${core} PROPERTIES JOB_POOL_COMPILE lesser)
    endif()
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND (level STREQUAL "v4" OR ROBCOV_SANITIZE OR is_fallback))
    # GCC 12 reports the deliberately undefined operands in its own AVX-512 headers, and at -O1,
    # Eigen's accumulators.
    target_compile_options(${core} PUBLIC -Wno-uninitialized -Wno-maybe-uninitialized)
  endif()

  if(ROBCOV_PYTHON)
    set(module _core_${level})
    pybind11_add_module(${module} NO_EXTRAS $<TARGET_OBJECTS:robcov_bindings>)
    target_link_libraries(${module} PRIVATE ${core})
    if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
      # The standard library's templates stay visible; each module must call its own copies.
      target_link_options(${module} PRIVATE LINKER:-Bsymbolic-functions)
      # glibc ends a thread with libgcc's unwinder (see cpp/bindings/gil.hpp). libc++ crashes then,
      # unless it finds that one before LLVM's.
      check_linker_flag(CXX -lgcc_s has_libgcc)
      target_link_libraries(${module} PRIVATE $<$<BOOL:${has_libgcc}>:gcc_s>)
    endif()
    install(TARGETS ${module} DESTINATION robcov_fast/_native)
  endif()
  if(ROBCOV_BENCHMARKS)
    find_package(benchmark REQUIRED)
    add_executable(micro_${level} bench/sections/micro.cpp)
    target_link_libraries(micro_${level} PRIVATE ${core} benchmark::benchmark_main)
  endif()
  if(ROBCOV_SELFTEST)
    file(GLOB selftest_sources CONFIGURE_DEPENDS tests/native/selftest/*.cpp)
    add_executable(selftest_${level} ${selftest_sources})
    set_target_properties(selftest_${level} PROPERTIES UNITY_BUILD ON)
    target_link_libraries(selftest_${level} PRIVATE ${core})
  endif()
endforeach()
