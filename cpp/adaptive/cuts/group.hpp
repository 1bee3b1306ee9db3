#pragma once

#include "adaptive/cuts/line_tests.hpp"

namespace robcov {

/// Positions in the sample.
struct Split {
  Indices kept, dropped;

  static Split of(const Mask& is_kept) {
    return {positions_of(is_kept), positions_of(is_kept, false)};
  }
};

/// The rows that go together along one line, with all that is needed to test that line again.
struct Group {
  /// A row x of the scaled columns has the value x . direction - offset, or else x(column).
  Vector direction{};
  double offset = 0;
  Index column = -1;
  bool is_principal = false;

  /// As in LineValues, but for the whole sample. A column needs no `fitted` values.
  FloatVector values{}, fitted{};
  double resolution = 0;
  Multiplicity tried{};
  StrayLimit stray{};  // for a column

  Cut cut{};

  bool is_column() const { return column >= 0; }
  Mask rows() const { return is_outside(span_of(values), cut.kept); }
  /// Tests the line among the kept rows. If some must go, sets `cut` and returns true.
  ///
  /// A clump in the core narrows it, and so makes the other rows look far. Unless they are
  /// detached, they must also fail as if such a `clump` were not in the sample.
  bool test(const Split& rows, IndexSpan clump, const Limits& limits);

 private:
  bool test(const Split& rows, const Limits& limits);
};

/// By the excess of each one's cut.
std::vector<Group> worst_first(std::vector<Group> groups);

}  // namespace robcov
