#include "base/executor.hpp"

#include <system_error>
#include <utility>

namespace robcov {
namespace {

// Starting a thread costs about 100 us and handing one a loop about 3 us; these amounts of work
// take a few times as long.
constexpr double kFlopsToStartThreads = 1.5e7;
constexpr double kFlopsToShare = 2e5;
// Reading the clock takes as long as a small loop, so such loops poll only now and then.
constexpr double kFlopsOfAnyLoop = 1e4;
// Loops follow each other closely, and waking a sleeping thread costs more than this wait.
constexpr std::chrono::microseconds kSpinTime{300};
constexpr std::chrono::milliseconds kPollInterval{50};

template <typename Predicate>
void spin_briefly(Predicate done) {
  const auto deadline = std::chrono::steady_clock::now() + kSpinTime;
  while (!done() && std::chrono::steady_clock::now() < deadline) std::this_thread::yield();
}

/// glibc allocates a thread's exception state at its first use, and aborts if it cannot. So that
/// must not be the throw of a bad_alloc.
void prepare_to_throw() {
  [[maybe_unused]] const std::exception_ptr none = std::current_exception();
}

}  // namespace

Executor::Executor(int threads, Poll poll)
    : threads_(std::max(threads, 1)), poll_(std::move(poll)) {
  prepare_to_throw();
}

Executor::~Executor() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
    ++generation_;
  }
  wake_.notify_all();
  for (std::thread& worker : workers_) worker.join();
}

void Executor::checkpoint() {
  if (failed_) throw Cancelled{};
  if (!poll_ || std::this_thread::get_id() != owner_) return;
  if (Clock::now() - last_poll_ < kPollInterval) return;
  poll_(stage_, count_ > 0 ? static_cast<double>(std::min(next_.load(), count_)) / count_ : 0.0);
  last_poll_ = Clock::now();
}

void Executor::foresee(double flops) {
  if (flops >= kFlopsToStartThreads) sharable_ += flops;
}

void Executor::run(Index count, double flops, const Task& task) {
  if (count > 1 && flops >= kFlopsToShare) sharable_ += flops;
  if (sharable_ >= kFlopsToStartThreads) start_workers(std::min<Index>(threads_, count) - 1);
  const bool shared = count > 1 && flops >= kFlopsToShare && !workers_.empty();
  count_ = count;
  next_.store(0, std::memory_order_relaxed);  // workers get the loop through the mutex
  if (!shared) {
    const bool polls = (unpolled_ += flops + kFlopsOfAnyLoop) >= kFlopsToShare;
    if (polls) unpolled_ = 0;
    for (Index i = 0; i < count; next_.store(++i, std::memory_order_relaxed)) {
      if (polls) checkpoint();
      task(i, 0);
    }
    return;
  }
  {
    const std::lock_guard lock(mutex_);
    task_ = &task;
    ++generation_;
  }
  wake_.notify_all();
  drain(0);
  spin_briefly([&] { return active_ == 0; });
  std::unique_lock lock(mutex_);
  idle_.wait(lock, [&] { return active_ == 0; });
  task_ = nullptr;
  failed_ = false;
  if (error_) std::rethrow_exception(std::exchange(error_, nullptr));
}

void Executor::run_ordered(Index count, double flops, const Task& map, const Task& merge) {
  std::atomic<Index> turn = 0;
  run(count, flops, [&](Index task, int worker) {
    map(task, worker);
    wait_for(turn, task);
    merge(task, worker);
    ++turn;
  });
}

void Executor::wait_for(const std::atomic<Index>& counter, Index value) {
  while (counter < value) {
    checkpoint();
    std::this_thread::yield();
  }
}

void Executor::start_workers(Index wanted) {
  try {
    while (std::ssize(workers_) < wanted) {
      workers_.emplace_back(&Executor::serve, this, static_cast<int>(workers_.size()) + 1);
    }
  } catch (const std::system_error&) {
    // The system has no more threads to give. Those we have reach the same answer.
  }
}

void Executor::serve(int worker) {
  prepare_to_throw();
  for (unsigned seen = 0;;) {
    spin_briefly([&] { return generation_ != seen; });
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return generation_ != seen; });
    if (stopping_) return;
    seen = generation_;
    if (task_ == nullptr) continue;
    ++active_;
    lock.unlock();
    drain(worker);
    lock.lock();
    if (--active_ == 0) idle_.notify_one();
  }
}

void Executor::drain(int worker) {
  try {
    for (Index i = next_++; i < count_; i = next_++) {
      checkpoint();
      (*task_)(i, worker);
    }
  } catch (const Cancelled&) {
    // Another thread holds the cause.
  } catch (...) {
    const std::lock_guard lock(mutex_);
    if (!error_) error_ = std::current_exception();
    failed_ = true;
  }
}

}  // namespace robcov
