#pragma once

#include <memory>

#include "exact/rounded_rows.hpp"
#include "linalg/passes.hpp"

namespace robcov {

/// ComputeS on whitened rows, in float64: the smallest free i pairs with its smallest free j whose
/// inner product with it exceeds `t_inner` in size. A NaN product counts as infinite.
/// Returns positions in `whitened`.
Indices match_pairs(const Matrix& whitened, double t_inner, Executor& executor);

/// Rows as they were whitened, and their squared norms then, by row number.
struct Snapshot {
  RoundedRows whitened;
  Vector norms;
};

/// ComputeS for one half, called again as rows leave. It screens all pairs in low precision to find
/// the few rows that could be in one, and hands those to match_pairs, so the answer is the float64
/// one.
///
/// Between calls A^+ grows by some U U^T. If that raises two rows' squared norms by a and b, it
/// moves their inner product by at most sqrt(a b). So one screen serves until many norms have
/// grown.
class PairSearch {
 public:
  /// The first screen is of the `earlier` rows, unless a norm has grown much since. They must
  /// include all that are then kept, and A may only have shrunk.
  explicit PairSearch(double t_inner, std::shared_ptr<const Snapshot> earlier = {})
      : t_inner_(t_inner), earlier_(std::move(earlier)) {}

  /// `norms` holds |x factor|^2 by row number. In later calls, `kept` and A may only have shrunk.
  Indices run(const Rows& rows, const Indices& kept, const Matrix& factor, const Vector& norms,
              Executor& executor);

 private:
  void screen(const Rows& rows, const Indices& kept, const Matrix& factor, const Vector& norms,
              Executor& executor);

  double t_inner_;
  std::shared_ptr<const Snapshot> earlier_;
  // By row number, as of the last screen: the squared norm, and a bound on the largest inner
  // product with another row. Products too small to matter before the next screen are left out.
  Vector screened_norm_, peak_;
};

}  // namespace robcov
