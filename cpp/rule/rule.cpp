#include "rule/rule.hpp"

#include <cmath>

namespace robcov {

void judge(const Rows& rows, const Rule& rule, const Verdicts& verdicts, Executor& executor) {
  for_each_product<double>(rows, row_range(0, rows.count), Panels<double>(rule.whitener), executor,
                           [&](Index first, const View<double>& block, int) {
                             for (Index i = 0; i < block.rows(); ++i) {
                               const double norm = block.row(i).squaredNorm();
                               verdicts.scores[first + i] = norm <= 1e300 ? norm : 1e300;
                               verdicts.reasons[first + i] =
                                   norm <= 1 ? Reason::Kept : Reason::Norm;
                             }
                           });
}

}  // namespace robcov
