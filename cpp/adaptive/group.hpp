#pragma once

#include "adaptive/line.hpp"

namespace robcov {

/// Positions in the sample.
struct Split {
  Indices kept, dropped;

  explicit Split(const Mask& is_kept)
      : kept(positions_of(is_kept)), dropped(positions_of(is_kept, false)) {}
};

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
  /// Sets `cut` from the kept rows. Returns whether any of them must go.
  bool judge(const Split& rows, const Terms& terms);
  /// The same from the kept rows' own values, and their line. For a column, `dropped` are the
  /// levels of the others.
  bool judge(const Line& line, FloatSpan kept, FloatSpan kept_fitted, const Terms& terms,
             const Levels& dropped = {});
  /// For a direction, by its valleys alone.
  bool has_valley(const Line& line, FloatSpan kept, FloatSpan kept_fitted, Terms terms);
  Mask rows() const { return cut.kept.excludes(values); }

 private:
  bool is_beyond_chance(FloatSpan kept, FloatSpan kept_fitted) const;
};

/// By how far each is over what is allowed.
std::vector<Group> worst_first(std::vector<Group> groups);

}  // namespace robcov
