#pragma once

#include "adaptive/line.hpp"

namespace robcov {

/// The sample along one line, and the rows that must go there. Rows go by position in the sample.
struct Group {
  /// A row x of the scaled columns has the value x . direction - offset, or else x(column).
  Vector direction{};
  double offset = 0;
  Index column = -1;

  /// `values` leave out each row's own pull on a direction, and `fitted` ones do not.
  FloatVector values{}, fitted{};
  /// The part of the line's scale that the ridge supplies.
  double blur = 0;
  /// The dimension of the space that a direction was chosen from, or the number of columns.
  double freedom = 1;
  /// For a column.
  StrayLimit stray{};

  Cut cut{};

  bool is_column() const { return column >= 0; }
  Line line(const Mask& kept) const;
  /// Sets `cut` from the line of the `kept` rows. Returns whether any of them must go.
  bool judge(const Line& line, const Mask& kept, const Terms& terms);
  Mask rows() const { return cut.kept.excludes(values); }

 private:
  bool is_beyond_chance(const Mask& kept) const;
};

/// By how far each is over what is allowed.
std::vector<Group> worst_first(std::vector<Group> groups);

}  // namespace robcov
