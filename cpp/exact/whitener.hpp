#pragma once

#include <optional>

#include "estimate/moments.hpp"
#include "exact/rounded_rows.hpp"

namespace robcov {

/// The pseudoinverse of A = (1 / rows.count) * sum of x x^T over some rows, held as a factor W:
/// u^T A^+ v = (u W) . (v W) for rows u and v in A's column space.
///
/// The coordinates must be scaled so that typical entries are near 1; rows may be of any size.
class Whitener {
 public:
  Whitener(const Rows& rows, IndexSpan members, Executor& executor)
      : Whitener(rows, members, moments(rows, members, executor).gram, executor) {}
  /// `gram` is the members' sum of x x^T.
  Whitener(const Rows& rows, IndexSpan members, const Matrix& gram, Executor& executor);

  /// W, columns x rank.
  const Matrix& factor() const { return factor_; }
  /// Unit columns that span the complement of A's column space.
  const Matrix& null_space() const { return null_space_; }

  /// Takes `leaving` out of A and returns U such that the new A^+ is the old one plus U U^T.
  /// Where that would be inaccurate or slow it changes nothing and returns nothing: build anew.
  std::optional<Matrix> downdate(const Rows& rows, IndexSpan leaving, Executor& executor);

  /// A row whose part along null_space() exceeds this share of its length is outside the column
  /// space. It sits well above the rank tolerance, so that no member is outside.
  static constexpr double kOutsideTolerance = 1e-7;

 private:
  void factor_orthogonally(const Rows& rows, IndexSpan members, Executor& executor);

  Matrix factor_, null_space_;
  double amplification_ = 1;  // a bound on how much the downdates have magnified rounding errors
};

/// x^T A^+ x for each of `which`: infinite outside the column space or on overflow, never NaN.
/// `rounded`, if given, gets the whitened rows.
Vector squared_norms(const Rows& rows, IndexSpan which, const Whitener& whitener,
                     Executor& executor, RoundedRows* rounded = nullptr);

}  // namespace robcov
