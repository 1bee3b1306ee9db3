#pragma once

#include <cstdint>

#include "base/types.hpp"

namespace robcov {

/// Whitened rows in 16 bits a value, which is ample for a screen.
class RoundedRows {
 public:
  /// The contents are undefined until stored.
  RoundedRows(Indices rows, Index columns);

  /// The row number at each position.
  const Indices& rows() const { return rows_; }
  Index columns() const { return values_.cols(); }
  /// A bound on the length of a row's error, over its own. A row whose squares are out of the range
  /// of float64 becomes zero.
  double error() const;

  /// Returns the rows' squared lengths.
  Vector store(Index first, const ConstView<double>& block);
  /// Writes the row at a position, times `factor`.
  void load(Index position, double factor, float* out) const;

 private:
  Indices rows_;
  MatrixOf<std::int16_t> values_;
  Vector units_;
};

}  // namespace robcov
