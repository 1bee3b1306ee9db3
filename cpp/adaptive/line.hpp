#pragma once

// The judgement of one line: which of the values along it must go?

#include <algorithm>
#include <optional>

#include "adaptive/runs.hpp"

namespace robcov {

/// A core holds at least this share of the sample: a majority, with a little to spare.
inline constexpr double kCoreShare = 0.55;
/// A gap lies before a value that is this many times as far out as the one before.
inline constexpr float kGapRatio = 2;
/// The ceiling on a line's gain, before any allowance.
inline constexpr double kCeiling = 1.5;

/// A tail begins this many deviations out.
inline constexpr double kEdge = 2.5;
/// The crowding that doubles the toll. See Terms.
inline constexpr double kCrowd = 0.06;

inline Index core_size(Index sample) {
  return std::min(static_cast<Index>(kCoreShare * sample) + 1, sample);
}

struct Interval {
  float lower, upper;

  Mask excludes(const FloatVector& values) const {
    Mask mask(values.size());
    std::transform(values.data(), values.data() + values.size(), mask.data(),
                   [low = lower, high = upper](float x) { return (x < low) | (x > high); });
    return mask;
  }
};

struct Cut {
  /// The values outside `kept` go. The evidence is those outside `witness`, which may be more.
  Interval kept, witness;
  /// How many times the evidence multiplies the line's mean square, and that over what is allowed.
  double gain, merit;
  /// Whether it lies in a valley, and whether hardly any value is in that valley.
  bool is_valley = false, is_detached = false;
};

/// A stray lies this many deviations of the nearer values out, and `ratio` times as far as any.
struct StrayLimit {
  float deviations = 0, ratio = kGapRatio;
};

/// What the rest of the data says about how much a line may be left to hold.
struct Terms {
  /// 1, or more if the rows' distances spread far more widely than Gaussian ones.
  double heaviness = 1;
  /// From 0 for data that is Gaussian but for its outliers, to 1 for data with shapes of its own.
  double irregularity = 0;
  /// The share of the sample that has gone already.
  double spent = 0;
  /// The number of groups after the first that have gone from behind valleys, times the share that
  /// lines have cut.
  double crowding = 0;
  /// For valleys alone: a factor on their price, and a gain that they must reach anyway.
  double discount = 1, least_gain = 1;

  /// In a mixture, being a group is no evidence. Valleys then cost this many times as much.
  double toll() const { return 1 + crowding / kCrowd; }
};

/// The kept rows' values along a direction, in a column, or as distances.
class Line {
 public:
  /// `blur` is the deviation of a noise that would hide the values' ties. `sample` counts all rows,
  /// kept or not. The tally must outlive the line.
  Line(const Tally& tally, float center, double blur, Index sample);
  Line(Tally&&, float, double, Index) = delete;

  Index rows() const { return runs_.rows(runs_.all()); }
  Index sample() const { return sample_; }
  float center() const { return runs_.center(); }
  /// The tail begins this far from the centre.
  float edge() const { return edge_; }
  /// How many times the tail multiplies the mean square.
  double tail_gain() const { return mean_square(runs_.all()) / mean_square(runs_.within(edge_)); }
  /// Moves the edge in to `distance`, but not into the core.
  void narrow_edge(float distance);

  /// The promise of docs/adaptive.md: the least cut that brings the line under its ceiling, if it
  /// is over. `ceiling` is its height for the fewest rows.
  std::optional<Cut> ceiling_cut(double ceiling, double spent) const;

  /// The cut in a valley, on either side or both, if the rows behind it do harm worth their price.
  /// The levels of rows that were `dropped` only show how the tail goes on.
  std::optional<Cut> valley_cut(const Terms& terms, const Levels& dropped = {}) const;

  /// The cut before the first stray.
  std::optional<Cut> stray_cut(const StrayLimit& limit) const;

 private:
  /// Where to cut one side, and the tail index there: the count beyond t falls as t^-index.
  struct Place {
    float distance = kNowhere;
    double index = 0;
  };
  /// On the side with this sign, or on both if it is zero.
  Place valley(int sign, const Levels& dropped) const;
  std::optional<Cut> best_of(Place below, Place above, const Terms& terms) const;
  double mean_square(Run run) const { return runs_.squares(run) / runs_.rows(run) + blur_ * blur_; }

  Runs runs_;
  double blur_;
  Index sample_;
  float edge_ = 0, core_reach_ = 0;
  double core_square_ = 0;
};

}  // namespace robcov
