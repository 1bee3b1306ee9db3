#include "linalg/column_shapes.hpp"

namespace robcov {

ColumnShapes column_shapes(const Rows& rows, IndexSpan sample, const Mask& counts,
                           Executor& executor) {
  const Index d = rows.columns;
  using Strip = Eigen::Array<float, 1, kLanes<float>>;
  const Index width = round_up(d, kLanes<float>);
  const Chunks chunks(std::ssize(sample));
  std::vector<ColumnShapes> parts(chunks.count(), ColumnShapes(width));
  chunks.sweep(24.0 * d, executor, [&](Index first, Index length, Index chunk) {
    Index kept[kBlockRows], count = 0;
    for (Index i = first; i < first + length; ++i) {
      kept[count] = sample[i];
      count += counts(i);
    }
    FloatMatrix block(count, width);
    for (Index i = 0; i < count; ++i) Strip::Map(&block(i, width - kLanes<float>)).setZero();
    rows.load<float>(IndexSpan(kept, count), block.leftCols(d));
    ColumnShapes& part = parts[chunk];
    for (Index j = 0; j < width; j += kLanes<float>) {
      const auto own = [j](ColumnShapes::ByColumn& all) { return Strip::Map(&all(j)); };
      Strip size = own(part.size), cube = own(part.cube), fourth = own(part.fourth),
            least = own(part.least), most = own(part.most);
      for (Index i = 0; i < count; ++i) {
        const Strip u = Strip::Map(&block(i, j)), square = u * u;
        size += u.abs();
        cube += square * u;
        fourth += square * square;
        least = least.min(u);
        most = most.max(u);
      }
      own(part.size) = size;
      own(part.cube) = cube;
      own(part.fourth) = fourth;
      own(part.least) = least;
      own(part.most) = most;
    }
  });
  ColumnShapes all(d);
  const auto count = static_cast<float>(counts.count());
  for (const ColumnShapes& part : parts) {
    for (Index j = 0; j < d; ++j) {
      all.size(j) += part.size(j) / count;
      all.cube(j) += part.cube(j) / count;
      all.fourth(j) += part.fourth(j) / count;
      all.least(j) = std::min(all.least(j), part.least(j));
      all.most(j) = std::max(all.most(j), part.most(j));
    }
  }
  return all;
}

}  // namespace robcov
