#pragma once

#include "adaptive/bulk/bulk.hpp"

namespace robcov {

/// The metric that orders rows on each side of the cut.
///
/// Dropping and ranking are different jobs. The kept rows' metric puts a large natural group that
/// was dropped above a lone odd row, so this one takes in the dropped rows too, each shortened to
/// the norm cut. A small ridge lets directions with next to no variance count for less.
struct ScoreMetric {
  /// For rows in the bulk's centred coordinates, on the scale of the norm cut.
  QuadraticForm form;
  /// Squared lengths by position, each in the metric of the other rows.
  Vector lengths;
};

ScoreMetric score_metric_of(const Bulk& bulk, Executor& executor);

}  // namespace robcov
