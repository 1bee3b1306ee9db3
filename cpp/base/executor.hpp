#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "base/callback.hpp"
#include "base/types.hpp"

namespace robcov {

/// The threads of one fit. They start once its loops would have repaid them and end with the fit,
/// so fits share no state and a process may fork between them.
///
/// Callers cut work into tasks by problem size alone; results then cannot depend on the thread
/// count.
class Executor {
 public:
  /// Runs on the creating thread about 20 times a second. Throwing from it cancels the fit.
  using Poll = std::function<void(const char* stage, double fraction)>;
  using Task = Callback<void(Index task, int worker)>;

  explicit Executor(int threads, Poll poll = {});
  ~Executor();
  Executor(const Executor&) = delete;
  Executor& operator=(const Executor&) = delete;

  /// An upper bound on the `worker` argument of a task, for sizing per-worker scratch space.
  int threads() const { return threads_; }

  /// Names the work in hand for progress reports. `stage` must be a string literal.
  void announce(const char* stage) { stage_ = stage; }

  /// Lets the next loop start the threads, if work that is sure to come would start them anyway.
  void foresee(double flops);

  /// Runs tasks 0 to count - 1, which cost `flops` together. Not to be called from a task.
  void run(Index count, double flops, const Task& task);

  /// Like `run`, with each `map` followed on its own worker by `merge`, in task order.
  void run_ordered(Index count, double flops, const Task& map, const Task& merge);

  /// Lets a task wait until earlier tasks of its loop have brought `counter` to `value`. Tasks
  /// begin in order, so those have all begun.
  void wait_for(const std::atomic<Index>& counter, Index value);

  /// Lets a long task or a serial loop be cancelled.
  void checkpoint();

 private:
  struct Cancelled {};
  using Clock = std::chrono::steady_clock;

  void start_workers(Index wanted);
  void serve(int worker);
  void drain(int worker);

  int threads_;
  double sharable_ = 0;  // the work so far, in loops that threads could have shared
  double unpolled_ = 0;  // the work of the loops since the last that could be cancelled
  Poll poll_;
  const char* stage_ = "starting";
  std::thread::id owner_ = std::this_thread::get_id();
  Clock::time_point last_poll_ = Clock::now();

  std::vector<std::thread> workers_;
  std::mutex mutex_;
  std::condition_variable wake_, idle_;
  const Task* task_ = nullptr;  // null once the current loop takes no more workers
  Index count_ = 0;
  std::atomic<Index> next_ = 0;
  std::atomic<unsigned> generation_ = 0;
  std::atomic<int> active_ = 0;
  std::atomic<bool> failed_ = false;
  bool stopping_ = false;
  std::exception_ptr error_;
};

}  // namespace robcov
