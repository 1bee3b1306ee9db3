#pragma once

#include <optional>

#include "adaptive/cuts/limits.hpp"

namespace robcov {

/// What the user says the good rows are like. The order is that of BULKS in _input/options.py.
enum class BulkKind { Unknown, Gaussian, Heavy, Mixed };

/// The steps of a fit. They are all that a BulkKind decides.
struct Steps {
  Limits gross{
      .is_strict = false, .ceiling = kGrossCeiling, .valley = kGrossValley, .keeps_tails = false};
  std::optional<Limits> strict = Limits{};
  bool has_gate = true;

  explicit Steps(BulkKind kind) {
    switch (kind) {
      case BulkKind::Unknown:
        break;
      case BulkKind::Gaussian:
        strict->keeps_tails = has_gate = false;
        break;
      case BulkKind::Heavy:
        strict.reset();
        gross.keeps_tails = true;
        gross.ceiling.height *= kHeavyRoom;
        break;
      case BulkKind::Mixed:
        strict.reset();
        gross.searches = false;
        gross.ceiling.power = gross.valley.power = kMixedPower;
    }
  }
};

}  // namespace robcov
