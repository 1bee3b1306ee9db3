#pragma once

#include "base/reason.hpp"
#include "base/types.hpp"

namespace robcov {

struct CellRowVerdict {
  Reason reason;
  double score;
};

/// A row goes if most of its cells are flagged. Its score counts them, and its residuals break the
/// ties. Those of missing cells are NaN, and unless it `imputes`, the row then counts as missing.
CellRowVerdict verdict_on_cells(std::span<const bool> trusted, std::span<const double> residuals,
                                bool imputes);

}  // namespace robcov
