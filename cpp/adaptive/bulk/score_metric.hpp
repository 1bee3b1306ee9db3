#pragma once

#include "adaptive/bulk/bulk.hpp"

namespace robcov {

/// The metric that orders rows on each side of the cut.
///
/// Dropping and ranking are different jobs. The kept rows' metric puts a large natural group that
/// was dropped above a lone odd row, so this one takes in the dropped rows too, each mirrored in
/// the norm cut. A ridge lets directions with next to no variance count for less.
struct ScoreMetric {
  /// For rows in the bulk's centred coordinates, on the scale of the norm cut.
  QuadraticForm form;
  /// Squared lengths by position, each in the metric of the other rows.
  Vector lengths;
  /// The ridge hides a row that only breaks a close correlation. So a length is at least this share
  /// of the row's norm in the kept rows' own metric.
  double norm_share = 0;
};

ScoreMetric score_metric_of(const Bulk& bulk, Executor& executor);

}  // namespace robcov
