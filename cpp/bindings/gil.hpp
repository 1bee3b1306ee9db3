#pragma once

// Before 3.14, Python ends a daemon thread that asks for the GIL during exit. With glibc that
// unwinds the stack, and the process aborts at the first destructor in the way. Such a thread
// sleeps here instead, until the process is gone, as it does from 3.14 on.

#include <pybind11/pybind11.h>

#include <chrono>
#include <thread>

namespace robcov {

template <typename Call>
void or_sleep_at_exit(Call call) {
  try {
    call();
  } catch (const std::exception&) {
    throw;
  } catch (...) {
    for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
  }
}

class WithoutGil {
 public:
  WithoutGil() = default;
  WithoutGil(const WithoutGil&) = delete;
  ~WithoutGil() {
    or_sleep_at_exit([this] { PyEval_RestoreThread(state_); });
  }

 private:
  PyThreadState* state_ = PyEval_SaveThread();
};

/// For a thread that is within a WithoutGil.
template <typename Call>
void with_gil(Call call) {
  PyGILState_STATE state{};
  or_sleep_at_exit([&] { state = PyGILState_Ensure(); });
  try {
    or_sleep_at_exit(call);
  } catch (...) {
    PyGILState_Release(state);
    throw;
  }
  PyGILState_Release(state);
}

}  // namespace robcov
