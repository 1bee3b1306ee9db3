#pragma once

// Include Eigen through this file, first.
//
// Eigen 5.0's resize frees the old buffer and then allocates. If that throws, the destructor frees
// the old buffer again. This overload is a closer match for those calls, and forgets the pointer.

#include <cstddef>

namespace Eigen::internal {
template <typename T, bool Align>
void conditional_aligned_delete_auto(T*& pointer, std::ptrdiff_t size);
}

#include <Eigen/Core>

template <typename T, bool Align>
void Eigen::internal::conditional_aligned_delete_auto(T*& pointer, std::ptrdiff_t size) {
  conditional_aligned_delete_auto<T, Align>(pointer, static_cast<std::size_t>(size));
  pointer = nullptr;
}
