#pragma once

namespace robcov {

/// What the user says the good rows are like. The order is that of BULKS in _input/options.py.
enum class BulkKind {
  Unknown,
  Gaussian,  // so any remainder beyond chance goes, and heavy tails are no excuse
  Heavy,     // so only what lies behind a gap goes
  Mixed,     // so only a row that is far by itself goes
};

}  // namespace robcov
