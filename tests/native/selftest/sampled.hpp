#pragma once

#include "adaptive/bulk/bulk.hpp"

namespace robcov {

/// All rows of `data` as a sample, filtered by norm under the strict filter's limits.
struct Sampled {
  Executor executor{3};
  Indices all;
  ColumnProfiles columns;
  Bulk bulk;

  explicit Sampled(const Matrix& data)
      : all(index_range(0, data.rows())),
        columns(profile_columns(Rows::of(data), all, 2e-16, executor)),
        bulk(columns, all, data.rows(), Limits{}, executor) {
    bulk.filter(Mask::Zero(data.rows()), executor);
  }
};

}  // namespace robcov
