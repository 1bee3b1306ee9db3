#include "cells/row_verdicts.hpp"

#include <cmath>

namespace robcov {

CellRowVerdict verdict_on_cells(std::span<const bool> trusted, std::span<const double> residuals,
                                bool imputes) {
  Index observed = 0, flagged = 0;
  double sizes = 0;
  for (size_t j = 0; j < trusted.size(); ++j) {
    const bool is_observed = !std::isnan(residuals[j]);
    observed += is_observed;
    flagged += is_observed & !trusted[j];
    sizes += is_observed ? std::abs(residuals[j]) : 0;
  }
  if (observed < (imputes ? 1 : std::ssize(trusted))) return {Reason::Missing, 0};
  const Index too_many = observed / 2 + 1;
  const double size = std::log1p(sizes / observed);
  return {flagged < too_many ? Reason::Kept : Reason::Norm,
          (flagged + size / (1 + size)) / too_many};
}

}  // namespace robcov
