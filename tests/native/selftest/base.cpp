// Sorting, threads and allocation.

#include <cmath>
#include <stdexcept>

#include "base/executor.hpp"
#include "base/levels.hpp"
#include "base/sort.hpp"
#include "checks.hpp"

namespace robcov {
namespace {

void check_sorting() {
  for (const Index n : {0, 1, 2, 3, 31, 64, 65, 1000, 5000}) {
    const Matrix data = (4 * gaussian(n, 1)).array().round().inverse();  // with ties and infinities
    std::vector<float> ours(data.data(), data.data() + n), theirs = ours;
    sort_floats(ours);
    std::sort(theirs.begin(), theirs.end());
    expect(ours == theirs, "the radix sort sorts", data);
  }
}

void check_levels() {
  for (const Index n : {1, 2, 17, 128, 129, 5000}) {
    Matrix data = gaussian(n, 1);
    // Ties, and values that differ only in their last digits.
    for (Index i = 0; i < n; i += 2) data(i, 0) = std::round(data(i, 0)) + 1e-13 * (i % 7);
    std::vector<double> sorted(data.data(), data.data() + n), ours;
    for (const auto& [value, count] : levels_of(sorted)) {
      expect(ours.empty() || ours.back() < value, "levels are distinct", data);
      ours.insert(ours.end(), count, value);
    }
    std::sort(sorted.begin(), sorted.end());
    expect(ours == sorted, "levels hold the sorted values", data);
  }
}

void check_failed_resize() {
  Matrix matrix(3, 3);
  volatile Index rows = Index{1} << 61;  // too many bytes to count, so no allocator is asked
  bool was_refused = false;
  try {
    matrix.resize(rows, 2);
  } catch (const std::bad_alloc&) {
    was_refused = true;
  }
  expect(was_refused && matrix.data() == nullptr, "a freed buffer is forgotten", Matrix());
}

void check_cancellation() {
  Executor executor(3);
  int caught = 0;
  try {
    executor.run(64, 1e12, [](Index task, int) {
      if (task == 40) throw std::range_error("stop");
    });
  } catch (const std::range_error&) {
    ++caught;
  }
  expect(caught == 1, "a task's exception reaches the caller", Matrix());
}

}  // namespace

void check_base() {
  check_sorting();
  check_levels();
  check_failed_resize();
  check_cancellation();
}

}  // namespace robcov
